import { z } from 'zod'
import { timestamp } from '../text/fields'

/** A contact's wish for a requested feature. The ticket keeps the count. */
export const voteSchema = z.object({
  id: z.string(),
  ticketId: z.string(),
  contactId: z.string(),
  createdAt: timestamp,
})

export type Vote = z.infer<typeof voteSchema>

/** Votes that move or go with their contact are told of by the contact's own event. */
export interface VoteEvent {
  readonly type: 'vote.added' | 'vote.removed'
  readonly ticketId: string
  readonly contactId: string
}

/** Derived, so that a vote is one row however often, and by whomever, it is recorded. */
export function voteId(ticketId: string, contactId: string): string {
  return `${ticketId}:${contactId}`
}

export function newVote(ticketId: string, contactId: string, createdAt: number): Vote {
  return { id: voteId(ticketId, contactId), ticketId, contactId, createdAt }
}
