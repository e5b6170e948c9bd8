import { z } from 'zod'
import { mailTroubles } from '../notifications/mail-status'

const mailOutcomes = ['sent', 'filed', 'delayed', 'failed'] as const
export type MailOutcome = (typeof mailOutcomes)[number]

const slowWorkSchema = z.object({
  id: z.string(),
  /** A method and a URL, or SQL without its values. */
  text: z.string(),
  duration_ms: z.int(),
  request_id: z.string().nullable(),
  created_at: z.iso.datetime(),
})

const failedJobSchema = z.object({
  company_id: z.string(),
  company_name: z.string().nullable(),
  id: z.string(),
  name: z.string(),
  attempts: z.int(),
  error: z.string(),
  /** Null once the job has been given up. */
  next_attempt_at: z.iso.datetime().nullable(),
})

const recentMailSchema = z.object({
  id: z.string(),
  company_name: z.string().nullable(),
  recipient: z.string(),
  subject: z.string(),
  outcome: z.enum(mailOutcomes),
  trouble: z.enum(mailTroubles).nullable(),
  attempted_at: z.iso.datetime(),
})

export const reportSchema = z.object({
  slow_request_ms: z.int(),
  slow_requests: z.array(slowWorkSchema),
  captures_queries: z.boolean(),
  slow_query_ms: z.int(),
  slow_queries: z.array(slowWorkSchema),
  /** It counts also those that are not listed. */
  failed_job_count: z.int(),
  failed_jobs: z.array(failedJobSchema),
  recent_mail: z.array(recentMailSchema),
})

export type SlowWork = z.infer<typeof slowWorkSchema>
export type FailedJob = z.infer<typeof failedJobSchema>
export type RecentMail = z.infer<typeof recentMailSchema>
export type Report = z.infer<typeof reportSchema>
