import { NO_ORIGIN, type ActivityEntry } from '#shared/activity/entry'
import { inBatches } from '../database/batches'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction, Subscriber } from '../database/company-transaction'
import { decodeRow } from '../sync/row-codec'
import { rewriteEntries } from './save-entries'

async function rewriteWhere(
  transaction: CompanyTransaction,
  column: 'actorId' | 'subjectId',
  ids: readonly string[],
  rewrite: (entry: ActivityEntry) => ActivityEntry,
): Promise<void> {
  for (const batch of inBatches(ids)) {
    const entries = await entriesWith(transaction.db, column, batch)
    await rewriteEntries(transaction, entries.map(rewrite))
  }
}

async function entriesWith(db: CompanyDatabase, column: 'actorId' | 'subjectId', ids: string[]) {
  const rows = await db.selectFrom('activityEntries').selectAll().where(column, 'in', ids).execute()
  return rows.map((row) => decodeRow('activityEntry', row))
}

function withoutActor(entry: ActivityEntry): ActivityEntry {
  return { ...entry, ...NO_ORIGIN, actorName: null, actorEmail: null }
}

/** Who on the team did it, and from where, stays. A URL can hold an address or an external id. */
function withoutSubject(entry: ActivityEntry): ActivityEntry {
  const isByTeam = entry.actorType === 'member' || entry.actorType === 'api-key'
  const number = entry.subjectType === 'ticket' ? entry.subjectName?.split(' ')[0] : undefined
  return {
    ...entry,
    ...(isByTeam ? { url: null } : NO_ORIGIN),
    subjectName: number ?? null,
    changes: entry.changes.map((change) =>
      change.name === 'title' ? { ...change, before: null, after: null } : change,
    ),
  }
}

/** It runs after the deletion itself has been recorded, and so covers that entry's URL too. */
export const eraseContact: Subscriber = async (transaction, event) => {
  if (event.type !== 'contact.deleted') return
  const { contactId, ticketIds } = event
  await rewriteWhere(transaction, 'actorId', [contactId], withoutActor)
  await rewriteWhere(transaction, 'subjectId', [contactId, ...ticketIds], (entry) =>
    entry.event === event.type ? { ...entry, url: null } : withoutSubject(entry),
  )
}

/** So that erasing the survivor finds the entries of both. */
export const followMerge: Subscriber = async (transaction, event) => {
  if (event.type !== 'contact.merged') return
  for (const column of ['actorId', 'subjectId'] as const) {
    await rewriteWhere(transaction, column, [event.formerId], (entry) => ({
      ...entry,
      [column]: event.contactId,
    }))
  }
}
