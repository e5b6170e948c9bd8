import { z } from 'zod'
import { emailAddress, id, optionalLine } from '../text/fields'

/** Tells the server which of a user's companies a request is about. */
export const COMPANY_HEADER = 'deskhand-company'

export const credentialsSchema = z.object({
  email: emailAddress,
  password: z.string().min(1, 'required').max(1024),
})

export const signInRequestSchema = credentialsSchema.extend({
  device: optionalLine(100).default(''),
})

/** The ids name folders on the console's disk, so they are checked to be nothing but UUIDs. */
export const signInAnswerSchema = z.object({
  token: z.string(),
  serverId: id,
  user: z.object({ id, name: z.string(), email: z.string() }),
  /** Those that the user owns come first. */
  companies: z.array(z.object({ id, name: z.string(), slug: z.string() })),
})

export type Credentials = z.infer<typeof credentialsSchema>
export type SignInRequest = z.infer<typeof signInRequestSchema>
export type SignInAnswer = z.infer<typeof signInAnswerSchema>
