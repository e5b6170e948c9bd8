import { classificationOf, type Tag } from '../tags/tag'
import type { Ticket } from './ticket'

export function hasTag(ticket: Pick<Ticket, 'classification' | 'tagIds'>, tag: Tag): boolean {
  const classification = classificationOf(tag)
  return classification ? ticket.classification === classification : ticket.tagIds.includes(tag.id)
}

/** A ticket is a bug or a feature request, never both: adding one replaces the other. */
export function withTag(ticket: Ticket, tag: Tag): Ticket {
  if (hasTag(ticket, tag)) return ticket
  const classification = classificationOf(tag)
  return classification
    ? { ...ticket, classification }
    : { ...ticket, tagIds: [...ticket.tagIds, tag.id] }
}

export function withoutTag(ticket: Ticket, tag: Tag): Ticket {
  if (!hasTag(ticket, tag)) return ticket
  return classificationOf(tag)
    ? { ...ticket, classification: 'unclassified' }
    : { ...ticket, tagIds: ticket.tagIds.filter((id) => id !== tag.id) }
}
