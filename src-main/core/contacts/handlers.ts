import type { contactQueries } from '#shared/contacts/bridge'
import type { QueryHandlers } from '../handlers'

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
}
