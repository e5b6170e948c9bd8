import { randomUUID } from 'node:crypto'
import { MINUTE } from '#shared/time/clock'
import type { CompanyStore } from '../database/store'
import { defineJob } from '../jobs/job'
import { countBroadcast, recountBroadcasts } from './count-broadcast'
import { countContacts } from './count-contacts'
import { countTickets } from './count-tickets'
import {
  COUNT_JOB,
  jobRow,
  SCHEDULE_JOB,
  SETTLING_TIME,
  subjectSchema,
  type Subject,
} from './subjects'

const LEASE = 5 * MINUTE
/** A count rests this many times as long as it took, so it has at most a twentieth of the time. */
const REST_FACTOR = 19

/** Gives the time for which it has kept other jobs busy. */
async function count(company: CompanyStore, subject: Subject): Promise<number> {
  if (subject === 'audiences') return recountBroadcasts(company)
  if (subject === 'tickets') await countTickets(company)
  else if (subject === 'contacts') await countContacts(company)
  else await countBroadcast(company, subject)
  return 0
}

/** One count of a subject runs at a time, so that older figures never replace newer ones. */
async function begin({ db }: CompanyStore, subject: Subject, now: number): Promise<boolean> {
  const running = { stale: 0, running: 1, restsUntil: now + LEASE }
  const begun = await db
    .insertInto('rollUps')
    .values({ subject: String(subject), ...running })
    .onConflict((conflict) =>
      conflict.column('subject').doUpdateSet(running).where('rollUps.restsUntil', '<=', now),
    )
    .returning('subject')
    .executeTakeFirst()
  return begun !== undefined
}

async function nextChance({ db, clock }: CompanyStore, subject: Subject): Promise<number> {
  const resting = await db
    .selectFrom('rollUps')
    .select('restsUntil')
    .where('subject', '=', String(subject))
    .where('running', '=', 0)
    .executeTakeFirst()
  return resting?.restsUntil ?? clock() + SETTLING_TIME
}

export const countJob = defineJob(
  COUNT_JOB,
  subjectSchema,
  async (company, subject) => {
    const { db, clock } = company
    const start = clock()
    if (!(await begin(company, subject, start))) {
      return { againAt: await nextChance(company, subject) }
    }
    let busyFor = 0
    const begunAt = performance.now()
    try {
      busyFor = await count(company, subject)
    } finally {
      // The clock leaps when a computer wakes, and the figures must not rest for days after that.
      const took = Math.floor(Math.min(clock() - start, performance.now() - begunAt))
      await db
        .updateTable('rollUps')
        .set({ running: 0, restsUntil: clock() + busyFor + REST_FACTOR * took })
        .where('subject', '=', String(subject))
        .execute()
    }
    return undefined
  },
  { lease: LEASE },
)

export const scheduleJob = defineJob(
  SCHEDULE_JOB,
  subjectSchema,
  async ({ db, clock }, subject) => {
    const job = jobRow(randomUUID(), COUNT_JOB, subject, clock() + SETTLING_TIME)
    await db.insertInto('jobs').values(job).execute()
    return undefined
  },
)
