import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Contact } from '../contacts/contact'
import { audienceSchema } from './audience'
import type { Broadcast } from './broadcast'

export const BROADCASTS_PER_PAGE = 50
export const MATCHES_PER_PAGE = 10

export interface BroadcastDetail {
  readonly broadcast: Broadcast
  /** Null until the server has counted, and for a member who may not see statistics. */
  readonly figures: { readonly received: number; readonly read: number } | null
}

export interface BroadcastPage {
  readonly total: number
  readonly page: number
  /** Drafts first, then the latest sent. */
  readonly items: readonly BroadcastDetail[]
}

/** The largest first. Null stands for "not known". */
export type Tally = readonly { readonly code: string | null; readonly count: number }[]

export interface AudienceCount {
  readonly size: number
  /** All contacts, matching or not. */
  readonly total: number
  readonly muted: number
  readonly languages: Tally
  readonly countries: Tally
  /** The contacts are still being read into memory, and the figures cover only some. */
  readonly isLoading: boolean
}

const page = z.int().min(1)
const audienceArgs = z.object({ audience: audienceSchema, senderEmail: z.string().nullable() })

export const broadcastQueries = {
  'broadcasts.page': takes(z.object({ page })).gives<BroadcastPage>(),
  'broadcasts.detail': takes(z.object({ id: z.string() })).gives<BroadcastDetail | null>(),
  'audience.count': takes(audienceArgs).gives<AudienceCount>(),
  'audience.page': takes(audienceArgs.extend({ page })).gives<Contact[]>(),
}
