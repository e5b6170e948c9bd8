import type { Cache } from '../cache/cache'
import type { Touch } from '../changes'
import { searchDocument } from './search-syntax'

/** Small enough that a query never waits long for its turn. */
const SLICE = 100

/** Indexing costs several times what loading does, so it runs behind the load, from a backlog. */
export function createSearchIndexer(
  { db, rows, cursors }: Cache,
  touch: Touch,
  onBug: (error: unknown) => void,
) {
  // The latest first, so that what the user just wrote is found while a long backlog remains.
  const take = db
    .prepare<[], string>(
      `delete from search_backlog
       where rowid in (select rowid from search_backlog order by rowid desc limit ${SLICE})
       returning ticket_id`,
    )
    .pluck()
  const anyWaiting = db.prepare('select 1 from search_backlog limit 1')
  const keyOf = db.prepare<[string], number>('select key from ticket_list where id = ?').pluck()
  const replace = db.prepare(
    'replace into ticket_search (rowid, heading, body, symbols) values (?, ?, ?, ?)',
  )
  let next: NodeJS.Immediate | undefined
  let isWanted = false

  function index(ticketId: string): void {
    const key = keyOf.get(ticketId)
    const ticket = rows.get('ticket', ticketId)
    // Its messages came first. The ticket will put itself on the backlog again.
    if (key === undefined || !ticket) return
    const heading = [ticket.title, ticket.contactName, ticket.contactEmail, ticket.number].join(
      '\n',
    )
    const bodies = rows.find('message', 'ticketId', ticketId).map(({ body }) => body)
    replace.run(BigInt(key), ...searchDocument(heading, bodies.join('\n')))
  }

  const isBehind = () => anyWaiting.get() !== undefined
  const indexSlice = db.transaction(() => take.all().forEach(index))

  function work(): void {
    next = undefined
    try {
      // While tickets are still pouring in, their download comes first, unless someone searches.
      const mustWait = cursors.get('tickets')?.completed === null && !isWanted
      isWanted = false
      if (mustWait || !isBehind()) return
      indexSlice()
      touch('search')
      continueInBackground()
    } catch (error) {
      onBug(error)
    }
  }

  function continueInBackground(): void {
    next ??= setImmediate(work)
  }

  return {
    isBehind,
    continueInBackground,
    /** Makes recent changes searchable at once. */
    catchUp(): void {
      if (!isBehind()) return
      indexSlice()
      isWanted = true
      continueInBackground()
    },
    stop: () => clearImmediate(next),
  }
}
