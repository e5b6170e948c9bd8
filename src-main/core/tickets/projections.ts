import { sortKeys } from '#shared/tickets/queue-order'
import { NOBODY } from '#shared/tickets/views'
import type { Projection, Projections } from '../cache/projection'
import type { Database } from '../storage/database'

/**
 * A ticket's key, in the list and in the search index, is its number. So both give the newest
 * first without sorting. Tickets that have no number yet are the newest of all.
 */
const FIRST_UNNUMBERED_KEY = 2 ** 40

/** Replacing moves a ticket that is waiting already to the end, which is indexed first. */
const REINDEX = 'replace into search_backlog'

function ticketProjection(db: Database): Projection<'ticket'> {
  const highestKey = db.prepare<[], number | null>('select max(key) from ticket_list').pluck()
  const unlist = db
    .prepare<[string, number | null], number>(
      'delete from ticket_list where id = ? or key = ? returning key',
    )
    .pluck()
  const list = db.prepare(`
    insert into ticket_list values (
      :key, :id, :status, :priority, :assignee, :classification, :tags, :queue, :newest, :waiting
    )`)
  const unindex = db.prepare('delete from ticket_search where rowid = ?')
  const reindex = db.prepare(`${REINDEX} values (?)`)

  function unnumberedKey(oldKey = 0): number {
    if (oldKey >= FIRST_UNNUMBERED_KEY) return oldKey
    return Math.max(FIRST_UNNUMBERED_KEY, (highestKey.get() ?? 0) + 1)
  }

  return {
    put(ticket) {
      const { id, number, status, priority, classification } = ticket
      const oldKeys = unlist.all(id, number)
      const key = number ?? unnumberedKey(oldKeys[0])
      for (const oldKey of oldKeys) if (oldKey !== key) unindex.run(oldKey)
      const assignee = ticket.assigneeId ?? NOBODY
      const tags = ticket.tagIds.toSorted().join()
      list.run({ key, id, status, priority, assignee, classification, tags, ...sortKeys(ticket) })
      reindex.run(id)
    },
    remove(id) {
      for (const key of unlist.all(id, null)) unindex.run(key)
    },
    clear() {
      db.exec(`
        delete from ticket_counts;
        delete from ticket_list;
        delete from search_backlog;
        insert into ticket_search (ticket_search) values ('delete-all');`)
    },
  }
}

function messageProjection(db: Database): Projection<'message'> {
  const reindex = db.prepare(`${REINDEX} values (?)`)
  const reindexTicketOf = db.prepare(
    `${REINDEX} select data ->> 'ticketId' from messages where id = ?`,
  )
  return {
    put: ({ ticketId }) => void reindex.run(ticketId),
    remove: (id) => void reindexTicketOf.run(id),
    clear: () => void db.exec('delete from search_backlog'),
  }
}

export function ticketProjections(db: Database): Projections {
  return { ticket: ticketProjection(db), message: messageProjection(db) }
}
