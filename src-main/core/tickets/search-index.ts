import type { Cache } from '../cache/cache'
import { formersOf } from '../merge/formers'
import type { SearchIndex } from '../search/indexer'
import { indexedWords, searchDocument } from '../search/syntax'

/** One document for each ticket, so that the words of a query may be in different messages. */
export function ticketSearchIndex({ db, rows }: Cache): SearchIndex {
  const keyOf = db.prepare<[string], number>('select key from ticket_list where id = ?').pluck()
  const replace = db.prepare(
    'replace into ticket_search (rowid, heading, body, symbols, sender) values (?, ?, ?, ?, ?)',
  )

  function index(id: string): void {
    const key = keyOf.get(id)
    const ticket = rows.get('ticket', id)
    // Its messages came first. The ticket will put itself on the backlog again.
    if (key === undefined || !ticket) return
    const heading = [ticket.title, ticket.number]
    heading.push(...formersOf(rows, id).map(({ title }) => title))
    const bodies = rows.find('message', 'ticketId', id).map(({ body }) => body)
    // The address first, so that `from:` can ask for it from its beginning.
    const sender = [ticket.contactEmail, ticket.contactName].join('\n')
    const document = searchDocument(heading.join('\n'), bodies.join('\n'), sender)
    replace.run(BigInt(key), ...document, indexedWords(sender))
  }

  return { stream: 'tickets', backlog: 'ticket_backlog', slice: 80, index }
}
