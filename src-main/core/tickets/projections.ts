import { laneKey, laneOf } from '#shared/roadmap/lanes'
import { isSuperseded } from '#shared/tickets/merge/links'
import { sortKeys } from '#shared/tickets/queue-order'
import { wakeKey } from '#shared/tickets/snooze'
import type { Ticket } from '#shared/tickets/ticket'
import { NOBODY } from '#shared/tickets/views'
import { listing } from '../cache/listing'
import type { Projection, Projections } from '../cache/projection'
import type { Database } from '../storage/database'

function ticketProjection(db: Database): Projection<'ticket'> {
  const list = db.prepare(`
    insert into ticket_list values (
      :key, :id, :status, :priority, :assignee, :classification, :progress, :visibility, :source,
      :tags, :wake, :queue, :newest, :waiting, :votes, :lane, :laneKey
    )`)
  const listed = listing(db, 'ticket', (ticket: Ticket, key) => {
    const { id, status, priority, classification, progress, visibility, source } = ticket
    const assignee = ticket.assigneeId ?? NOBODY
    const tags = ticket.tagIds.toSorted().join()
    const filtered = { status, priority, assignee, classification, progress, visibility, source }
    const lane = isSuperseded(ticket) ? null : laneOf(ticket)
    const onBoard = { lane, laneKey: lane && laneKey(lane, ticket) }
    list.run({ key, id, ...filtered, tags, wake: wakeKey(ticket), ...sortKeys(ticket), ...onBoard })
  })
  // A merged ticket is in no list, count or search.
  return {
    ...listed,
    put: (ticket) => (ticket.mergedIntoId === null ? listed.put(ticket) : listed.remove(ticket.id)),
  }
}

function messageProjection(db: Database): Projection<'message'> {
  const reindex = db.prepare('replace into ticket_backlog values (?)')
  const reindexTicketOf = db.prepare(
    `replace into ticket_backlog select data ->> 'ticketId' from messages where id = ?`,
  )
  return {
    put: ({ ticketId }) => void reindex.run(ticketId),
    remove: (id) => void reindexTicketOf.run(id),
    clear: () => void db.exec('delete from ticket_backlog'),
  }
}

export function ticketProjections(db: Database): Projections {
  return { ticket: ticketProjection(db), message: messageProjection(db) }
}
