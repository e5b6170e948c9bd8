import { z } from 'zod'
import { timestamp } from '../text/fields'

/** Why a mail did not go out. Only `refused` is final. */
export const mailTroubles = ['unreachable', 'unauthorized', 'deferred', 'refused'] as const

export type MailTrouble = (typeof mailTroubles)[number]

export const mailStatusSchema = z.object({
  transport: z.enum(['smtp', 'files']),
  /** The demo company's mail goes to files whatever the server's settings. */
  demo: z.boolean(),
  /** The sender's address. */
  from: z.string(),
  /** Where the files are, for those who manage the company. */
  folder: z.string().nullable(),
  /** Mail that has been tried, and will be again. */
  delayed: z.int(),
  failed: z.int(),
  /** What holds up the newest delayed mail. */
  trouble: z.enum(mailTroubles).nullable(),
})

export const checkedMailStatusSchema = mailStatusSchema.extend({ checkedAt: timestamp })

export type MailStatus = z.infer<typeof mailStatusSchema>
export type CheckedMailStatus = z.infer<typeof checkedMailStatusSchema>
