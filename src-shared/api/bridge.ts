import { z } from 'zod'
import { serverChoiceSchema } from '../accounts/bridge'
import { takes } from '../bridge/call'
import { isEndpointName, type EndpointName } from './endpoints'

const callSchema = z.object({ name: z.custom<EndpointName>(isEndpointName), input: z.unknown() })

export type EndpointCall = z.infer<typeof callSchema>

export interface KeptAnswer {
  readonly answer: unknown
  readonly receivedAt: number
}

export const apiQueries = {
  'server.lastAnswer': takes(callSchema).gives<KeptAnswer | null>(),
}

export const apiCommands = {
  /** When a change returns, the cache and the account have caught up with it. */
  'server.call': takes(callSchema).gives<unknown>(),
  /** For a public route, before anyone has signed in. */
  'server.callAsGuest': takes(callSchema.extend({ server: serverChoiceSchema })).gives<unknown>(),
}
