import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Contact } from '../contacts/contact'

export const VOTERS_PER_PAGE = 8

export interface Voter {
  readonly contactId: string
  readonly votedAt: number
  /** Null while the contacts are downloading, and for a member who may not see them. */
  readonly contact: Contact | null
}

export interface VoterPage {
  readonly total: number
  /** The last page, if the one that was asked for is past the end. */
  readonly page: number
  /** The latest first. */
  readonly voters: readonly Voter[]
}

export const voteQueries = {
  'tickets.voters': takes(z.object({ id: z.string(), page: z.int().min(1) })).gives<VoterPage>(),
}
