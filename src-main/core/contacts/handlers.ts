import type { contactQueries } from '#shared/contacts/bridge'
import { findContact } from '#shared/contacts/rule-steps'
import type { QueryHandlers } from '../handlers'
import { ticketsOfContact } from '../tickets/of-contact'
import { contactPage } from './contact-page'

const LAST_CHARACTER = '\u{10FFFF}'
const BY_ADDRESS = `where data ->> 'email' between ? and ? order by data ->> 'email' limit 6`

export const contactQueryHandlers: QueryHandlers<typeof contactQueries> = {
  'contacts.suggest': {
    reads: ['contact'],
    run({ session }, { text }) {
      const start = text.trim().toLowerCase()
      const { rows } = session.workspace().cache
      return start ? rows.select('contact', BY_ADDRESS, start, start + LAST_CHARACTER) : []
    },
  },

  'contacts.page': {
    reads: ['contact', 'contacts-search'],
    run: ({ session }, filter) => contactPage(session.workspace(), filter),
  },

  'contacts.detail': {
    reads: ['contact', 'contactAlias', 'ticket'],
    run({ session }, { id }) {
      const { rows } = session.workspace().cache
      const contact = findContact(rows, id)
      return contact ? { contact, tickets: ticketsOfContact(rows, contact.id) } : null
    },
  },
}
