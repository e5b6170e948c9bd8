import { refusal } from '../problems/problem'
import type { RuleContext } from '../sync/mutation'
import type { Rows } from '../sync/rows'
import { originalOf } from '../tickets/merge/links'
import { requireOriginal } from '../tickets/rule-steps'
import type { Ticket } from '../tickets/ticket'
import { newVote, voteId, type Vote } from './vote'

/** A console may have a vote before its ticket. */
function withdraw(rows: Rows, vote: Vote, ticket: Ticket | undefined): void {
  rows.remove('vote', vote.id)
  if (ticket) rows.put('ticket', { ...ticket, votes: ticket.votes - 1 })
}

/** `contactId` is a contact's own id, not an alias. */
export function addVote({ rows, now, emit }: RuleContext, namedId: string, contactId: string) {
  const ticket = requireOriginal(rows, namedId)
  const ticketId = ticket.id
  if (rows.get('vote', voteId(ticketId, contactId))) return
  if (ticket.classification !== 'feature_request') throw refusal('not-a-feature-request')
  rows.put('vote', newVote(ticketId, contactId, now))
  rows.put('ticket', { ...ticket, votes: ticket.votes + 1 })
  emit({ type: 'vote.added', ticketId, contactId })
}

export function removeVote({ rows, emit }: RuleContext, namedId: string, contactId: string) {
  const ticket = originalOf(rows, namedId)
  const ticketId = ticket?.id ?? namedId
  const vote = rows.get('vote', voteId(ticketId, contactId))
  if (!vote) return
  withdraw(rows, vote, ticket)
  emit({ type: 'vote.removed', ticketId, contactId })
}

/** Where both have voted, one vote remains, with the earlier date. */
export function moveVotes(rows: Rows, formerId: string, contactId: string): void {
  const own = new Map(rows.find('vote', 'contactId', contactId).map((v) => [v.ticketId, v]))
  for (const vote of rows.find('vote', 'contactId', formerId)) {
    const twin = own.get(vote.ticketId)
    if (twin) withdraw(rows, vote, rows.get('ticket', vote.ticketId))
    else rows.remove('vote', vote.id)
    if (!twin || vote.createdAt < twin.createdAt) {
      rows.put('vote', newVote(vote.ticketId, contactId, vote.createdAt))
    }
  }
}

/** For tickets that are merged. Whoever voted for both keeps one vote, with the earlier date. */
export function handOverVotes(rows: Rows, duplicateId: string, original: Ticket): void {
  const duplicate = rows.get('ticket', duplicateId)
  const moving = rows.find('vote', 'ticketId', duplicateId)
  if (!duplicate || moving.length === 0) return
  const cast = new Map(rows.find('vote', 'ticketId', original.id).map((v) => [v.contactId, v]))
  for (const { id, contactId, createdAt } of moving) {
    rows.remove('vote', id)
    if (createdAt < (cast.get(contactId)?.createdAt ?? Infinity)) {
      rows.put('vote', newVote(original.id, contactId, createdAt))
    }
  }
  const gained = moving.filter(({ contactId }) => !cast.has(contactId)).length
  rows.put('ticket', { ...duplicate, votes: 0 })
  rows.put('ticket', { ...original, votes: original.votes + gained })
}

/** For a contact who is deleted with their tickets: their own votes, and everyone's for those. */
export function eraseVotes(rows: Rows, contactId: string, tickets: readonly Ticket[]): void {
  // The server runs a rule again for each thing that it loads, so all reading comes first.
  const cast = rows
    .find('vote', 'contactId', contactId)
    .map((vote) => ({ vote, ticket: rows.get('ticket', vote.ticketId) }))
  const received = tickets.flatMap(({ id, votes }) =>
    votes > 0 ? rows.find('vote', 'ticketId', id) : [],
  )
  for (const { vote, ticket } of cast) withdraw(rows, vote, ticket)
  for (const vote of received) rows.remove('vote', vote.id)
}
