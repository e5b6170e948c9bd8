import { z } from 'zod'
import { timestamp } from '../text/fields'

/** A contact's wish for a requested feature. The ticket keeps the count. */
export const voteSchema = z.object({
  id: z.string(),
  ticketId: z.string(),
  contactId: z.string(),
  createdAt: timestamp,
})

export interface VoteEvent {
  readonly type: 'vote.added' | 'vote.removed'
  readonly ticketId: string
  readonly contactId: string
}
