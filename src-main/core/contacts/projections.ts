import { isIdentified, type Contact } from '#shared/contacts/contact'
import { languageOf } from '#shared/i18n/locales'
import { linkName } from '#shared/segments/segment'
import { listing } from '../cache/listing'
import type { Projections } from '../cache/projection'
import type { Database } from '../storage/database'

export function contactProjections(db: Database): Projections {
  const list = db.prepare('insert into contact_list values (?, ?, ?, ?, ?, ?)')
  return {
    contact: listing(db, 'contact', (contact: Contact, key) => {
      const kind = isIdentified(contact) ? 'identified' : 'anonymous'
      // A value is one line, so a line break on each side marks a whole one.
      const links = ['', ...contact.segments.map(linkName).sort(), ''].join('\n')
      list.run(
        key,
        contact.id,
        kind,
        contact.country ?? '',
        languageOf(contact.locale ?? ''),
        links,
      )
    }),
  }
}
