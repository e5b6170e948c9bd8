import { randomUUID } from 'node:crypto'
import { SYSTEM } from '#shared/events/domain-event'
import { findRow } from '../../src-server/sync/row-codec'

const BACKED_UP = [
  'tags',
  'contacts',
  'tickets',
  'messages',
  'timelineEntries',
  'votes',
  'savedViews',
  'notifications',
  'recipients',
  'inboxItems',
  'mails',
  'counters',
  'tombstones',
  'mutationOutcomes',
]

/** Gives the way back to this moment. Without a new epoch, it is a file copied back by hand. */
export async function backUp({ store }) {
  const copies = new Map()
  for (const table of BACKED_UP) {
    copies.set(table, await store.acrossCompanies.selectFrom(table).selectAll().execute())
  }
  return ({ newEpoch }) =>
    store.transaction(async ({ acrossCompanies: db }) => {
      for (const [table, rows] of copies) {
        await db.deleteFrom(table).execute()
        if (rows.length > 0) await db.insertInto(table).values(rows).execute()
      }
      if (newEpoch) await db.updateTable('serverIdentity').set({ epoch: randomUUID() }).execute()
    })
}

export function setGrants({ company }, { id }, grants) {
  return company.write(SYSTEM, async ({ db, feed }) =>
    feed.put('member', [{ ...(await findRow(db, 'member', id)), grants: [...grants] }]),
  )
}

export function removeMember({ company }, { id }) {
  return company.write(SYSTEM, ({ feed }) => feed.remove('member', id))
}
