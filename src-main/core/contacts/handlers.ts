import type { contactQueries } from '#shared/contacts/bridge'
import { findContact } from '#shared/contacts/rule-steps'
import type { QueryHandlers } from '../handlers'
import { votesOfContact, votesReceivedBy } from '../roadmap/votes'
import type { ReadableDatabase } from '../storage/database'
import { ticketsOfContact } from '../tickets/of-contact'
import { contactPage } from './contact-page'

const LAST_CHARACTER = '\u{10FFFF}'
const BY_ADDRESS = `where data ->> 'email' between ? and ? order by data ->> 'email' limit 6`

function codesInUse(db: ReadableDatabase, column: 'country' | 'language'): string[] {
  const sql = `select distinct ${column} from contact_counts where contacts and ${column} != ''`
  return db.prepare<[], string>(sql).pluck().all()
}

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

  'contacts.origins': {
    reads: ['contact'],
    run({ session }) {
      const { db } = session.workspace().cache
      return { countries: codesInUse(db, 'country'), languages: codesInUse(db, 'language') }
    },
  },

  'contacts.detail': {
    reads: ['contact', 'contactAlias', 'ticket', 'vote'],
    run({ session }, { id }) {
      const { db, rows } = session.workspace().cache
      const contact = findContact(rows, id)
      if (!contact) return null
      return {
        contact,
        tickets: ticketsOfContact(rows, contact.id),
        votes: votesOfContact(rows, contact.id),
        votesReceived: votesReceivedBy(db, contact.id),
      }
    },
  },
}
