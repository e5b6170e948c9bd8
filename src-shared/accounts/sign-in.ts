import { z } from 'zod'
import { emailAddress, id, optionalLine } from '../text/fields'
import { standingSchema } from './standing'

/** Tells the server which of a user's companies a request is about. */
export const COMPANY_HEADER = 'deskhand-company'

export const credentialsSchema = z.object({
  email: emailAddress,
  password: z.string().min(1, 'required').max(1024),
})

export const signInRequestSchema = credentialsSchema.extend({
  device: optionalLine(100).default(''),
})

/** The server's id names a folder on the console's disk, so it must be nothing but a UUID. */
export const signInAnswerSchema = standingSchema.extend({ token: z.string(), serverId: id })

export type Credentials = z.infer<typeof credentialsSchema>
export type SignInRequest = z.infer<typeof signInRequestSchema>
export type SignInAnswer = z.infer<typeof signInAnswerSchema>
