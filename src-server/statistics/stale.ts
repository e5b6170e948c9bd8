import { randomUUID } from 'node:crypto'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyTransaction } from '../database/company-transaction'
import { COUNT_JOB, jobRow, SCHEDULE_JOB, SETTLING_TIME, type Subject } from './subjects'

/**
 * Only the first change since the last count adds a job. The others write nothing, but they do lock
 * the row until they commit, so that no count can begin too early to see them.
 */
async function mark(db: CompanyDatabase, subject: Subject, job: string, runAt: number) {
  const first = await db
    .insertInto('rollUps')
    .values({ subject: String(subject), stale: 1, running: 0, restsUntil: 0 })
    .onConflict((conflict) =>
      conflict.column('subject').doUpdateSet({ stale: 1 }).where('rollUps.stale', '=', 0),
    )
    .returning('subject')
    .executeTakeFirst()
  if (first)
    await db
      .insertInto('jobs')
      .values(jobRow(randomUUID(), job, subject, runAt))
      .execute()
}

export async function markStale(
  { db, now }: CompanyTransaction,
  subjects: readonly Subject[],
  countAt = now + SETTLING_TIME,
): Promise<void> {
  for (const subject of subjects) await mark(db, subject, COUNT_JOB, countAt)
}

/** Says that these broadcasts' receipts have changed. It needs no lock, and moves no version. */
export async function markReceiptsChanged(
  db: CompanyDatabase,
  numbers: readonly number[],
): Promise<void> {
  if (numbers.length === 0) return
  const broadcasts = await db
    .selectFrom('notifications')
    .select('number')
    .where('number', 'in', numbers)
    .where('notice', 'is', null)
    // Two readers who lock the same rows in the same order cannot deadlock.
    .orderBy('number')
    .execute()
  if (broadcasts.length === 0) return
  async function markAll(transaction: CompanyDatabase): Promise<void> {
    // There is no clock here, so a job that is due at once chooses the time.
    for (const { number } of broadcasts) await mark(transaction, Number(number), SCHEDULE_JOB, 0)
  }
  await (db.isTransaction ? markAll(db) : db.transaction().execute(markAll))
}
