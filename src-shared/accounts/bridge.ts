import { z } from 'zod'
import { takes } from '../bridge/call'
import { newCompanySchema } from '../companies/company'
import { serverAddress } from './server-address'
import { credentialsSchema, signInAnswerSchema } from './sign-in'

/** `local` and `demo` are embedded servers, whose port changes with each start. */
const serverSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('remote'), url: z.string() }),
  z.object({ kind: z.enum(['local', 'demo']) }),
])

export const accountSchema = z.object({
  server: serverSchema,
  serverId: signInAnswerSchema.shape.serverId,
  user: signInAnswerSchema.shape.user,
  company: signInAnswerSchema.shape.companies.element,
})

export type ServerChoice = z.infer<typeof serverSchema>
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
  'account.startCompany': takes(newCompanySchema).gives(),
  'account.signInLocally': takes(credentialsSchema).gives(),
  'account.connect': takes(credentialsSchema.extend({ url: serverAddress })).gives(),
  /** Replaces an expired token. The outbox and the cache stay as they are. */
  'account.renew': takes(credentialsSchema.pick({ password: true })).gives(),
  'account.signOut': takes(nothing).gives(),
}
