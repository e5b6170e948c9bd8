import { isoTime } from '#shared/api/fields'
import type { FeedbackTicket, RoadmapCard } from '#shared/customers/api'
import { voteId } from '#shared/roadmap/vote'
import type { Ticket } from '#shared/tickets/ticket'
import type { Visitor } from '../customers/visitor'
import { descriptionsOf } from '../roadmap/public-tickets'
import { findRows } from '../sync/row-codec'

/** Gives the way to show any of these tickets to the visitor. */
export async function cardsFor({ company, contact }: Visitor, tickets: readonly Ticket[]) {
  const votes = await findRows(
    company.db,
    'vote',
    'id',
    tickets.map(({ id }) => voteId(id, contact.id)),
  )
  const votedFor = new Set(votes.map(({ ticketId }) => ticketId))
  return (ticket: Ticket): RoadmapCard => ({
    id: Number(ticket.number),
    title: ticket.title,
    classification: ticket.classification,
    status: ticket.progress,
    // The protocol has a time here. Noon is the same day in nearly every reader's zone.
    scheduled_for: ticket.scheduledFor && `${ticket.scheduledFor}T12:00:00.000Z`,
    shipped_at: isoTime(ticket.shippedAt),
    votes_count: ticket.votes,
    voted_by_me: votedFor.has(ticket.id),
  })
}

export async function presentFeedback(
  visitor: Visitor,
  tickets: readonly Ticket[],
): Promise<FeedbackTicket[]> {
  const cardOf = await cardsFor(visitor, tickets)
  const descriptions = await descriptionsOf(visitor.company.db, tickets)
  return tickets.map((ticket) => {
    const description = descriptions.get(ticket.id) ?? ''
    return {
      ...cardOf(ticket),
      description: description === '' ? null : description,
      public_on_roadmap: ticket.visibility === 'public',
      created_at: isoTime(ticket.createdAt),
    }
  })
}
