import { z } from 'zod'
import { SECOND } from '#shared/time/clock'

/**
 * What one job counts anew. A number is a broadcast's. `audiences` stands for every broadcast, after
 * a change to what their recipients are split by.
 */
export const subjectSchema = z.union([z.enum(['tickets', 'contacts', 'audiences']), z.int()])

export type Subject = z.infer<typeof subjectSchema>

export const COUNT_JOB = 'statistics.count'
export const SCHEDULE_JOB = 'statistics.schedule'

/** Changes come in bursts, and one count serves a whole burst. */
export const SETTLING_TIME = SECOND

/** A row of `jobs`, for code that has no company transaction to enqueue with. */
export function jobRow(id: string, name: string, subject: Subject, runAt: number) {
  return { id, name, payload: JSON.stringify(subject), runAt, attempts: 0 }
}
