import { addressOf } from '#shared/contacts/contact'
import type { Cache } from '../cache/cache'
import type { SearchIndex } from '../search/indexer'
import { searchDocument } from '../search/syntax'

export function contactSearchIndex({ db, rows }: Cache): SearchIndex {
  const keyOf = db.prepare<[string], number>('select key from contact_list where id = ?').pluck()
  const replace = db.prepare(
    'replace into contact_search (rowid, heading, body, symbols) values (?, ?, ?, ?)',
  )

  function index(id: string): void {
    const key = keyOf.get(id)
    const contact = rows.get('contact', id)
    if (key === undefined || !contact) return
    const heading = [contact.name, addressOf(contact), contact.externalId]
    const info = contact.info.map(({ value }) => value)
    replace.run(BigInt(key), ...searchDocument(heading.join('\n'), info.join('\n')))
  }

  return { stream: 'contacts', backlog: 'contact_backlog', slice: 200, index }
}
