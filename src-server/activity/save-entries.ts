import { activityEntrySchema, CACHED_PERIOD, type ActivityEntry } from '#shared/activity/entry'
import { searchTextOf } from '#shared/activity/search-text'
import { inBatches } from '../database/batches'
import type { CompanyTransaction } from '../database/company-transaction'
import { encodeRow, entityTables, OFF_FEED } from '../sync/row-codec'

const REWRITTEN = ['version', 'words', ...Object.keys(activityEntrySchema.shape)]

function stored({ feed, now }: CompanyTransaction, entry: ActivityEntry, isCopy = false) {
  const version = entry.createdAt < now - CACHED_PERIOD ? OFF_FEED : feed.stamp()
  return {
    ...encodeRow('activityEntry', entry, version),
    words: searchTextOf(entry),
    isCopy: Number(isCopy),
  }
}

export async function addEntries(
  transaction: CompanyTransaction,
  entries: readonly ActivityEntry[],
  { areCopies = false } = {},
): Promise<void> {
  for (const batch of inBatches(entries)) {
    await entityTables(transaction.db)
      .insertInto('activityEntries')
      .values(batch.map((entry) => stored(transaction, entry, areCopies)))
      .execute()
  }
}

export async function rewriteEntries(
  transaction: CompanyTransaction,
  entries: readonly ActivityEntry[],
): Promise<void> {
  for (const batch of inBatches(entries)) {
    await entityTables(transaction.db)
      .insertInto('activityEntries')
      .values(batch.map((entry) => stored(transaction, entry)))
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet((eb) =>
            Object.fromEntries(REWRITTEN.map((name) => [name, eb.ref(`excluded.${name}`)])),
          ),
      )
      .execute()
  }
}
