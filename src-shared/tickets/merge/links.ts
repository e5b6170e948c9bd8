import type { Rows } from '../../sync/rows'
import type { Ticket } from '../ticket'

export type Reader = Pick<Rows, 'get'>
type Links = Pick<Ticket, 'mergedIntoId' | 'duplicateOfId'>

const nextOf = ({ mergedIntoId, duplicateOfId }: Links) => mergedIntoId ?? duplicateOfId

/** Another ticket stands for it on the roadmap, and has its votes. */
export const isSuperseded = (ticket: Links) => nextOf(ticket) !== null

/** The ticket and each that it leads to. No rule makes a circle, but an edited import can. */
export function trailFrom(rows: Reader, id: string, next = nextOf): Ticket[] {
  const trail = new Map<string, Ticket>()
  let ticket = rows.get('ticket', id)
  while (ticket && !trail.has(ticket.id)) {
    trail.set(ticket.id, ticket)
    const nextId = next(ticket)
    ticket = nextId === null ? undefined : rows.get('ticket', nextId)
  }
  return [...trail.values()]
}

/** The ticket that has this one's conversation: itself, unless it was merged. */
export function survivorOf(rows: Reader, id: string): Ticket | undefined {
  return trailFrom(rows, id, ({ mergedIntoId }) => mergedIntoId).find(
    ({ mergedIntoId }) => mergedIntoId === null,
  )
}

/** The ticket that has this one's votes. It may be another contact's. */
export function originalOf(rows: Reader, id: string): Ticket | undefined {
  return trailFrom(rows, id).findLast(({ mergedIntoId }) => mergedIntoId === null)
}
