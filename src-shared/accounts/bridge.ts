import { z } from 'zod'
import { takes } from '../bridge/call'
import { newCompanySchema } from '../companies/company'
import { personaNames } from '../demo/personas'
import { serverAddress } from './server-address'
import { credentialsSchema, signInAnswerSchema } from './sign-in'
import { companyNameSchema, standingSchema } from './standing'

/** `local` and `demo` are embedded servers, whose port changes with each start. */
export const serverChoiceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('remote'), url: z.string() }),
  z.object({ kind: z.enum(['local', 'demo']) }),
])

export const accountSchema = z.object({
  server: serverChoiceSchema,
  serverId: signInAnswerSchema.shape.serverId,
  ...standingSchema.shape,
  /** The one in use. For a user who has no other, it is the platform company. */
  company: companyNameSchema,
})

export type ServerChoice = z.infer<typeof serverChoiceSchema>
export type Account = z.infer<typeof accountSchema>
export type TokenProtection = 'keychain' | 'file'

export interface AccountState {
  readonly account: Account | null
  /** Whose sign-in form to offer again. */
  readonly previous: Account | null
  readonly hasLocalCompany: boolean
  readonly tokenProtection: TokenProtection
}

const nothing = z.null()

export const accountQueries = {
  'account.state': takes(nothing).gives<AccountState>(),
}

export const accountCommands = {
  'account.openDemo': takes(nothing).gives(),
  /** Stays in the demo, as someone else. */
  'account.tryPersona': takes(z.object({ persona: z.enum(personaNames) })).gives(),
  'account.startCompany': takes(newCompanySchema).gives(),
  'account.signInLocally': takes(credentialsSchema).gives(),
  'account.connect': takes(credentialsSchema.extend({ url: serverAddress })).gives(),
  /** Replaces an expired token. The outbox and the cache stay as they are. */
  'account.renew': takes(credentialsSchema.pick({ password: true })).gives(),
  /** An operator can enter any company. Anyone else names one of their own. */
  'account.switchCompany': takes(companyNameSchema).gives(),
  /** Syncs the user's other companies and notifications, and asks where they may work. */
  'account.refresh': takes(nothing).gives(),
  'account.signOut': takes(nothing).gives(),
}
