import type { linkCommands, linkQueries } from '#shared/desktop/bridge'
import { readTicketLink } from '#shared/desktop/ticket-link'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const linkQueryHandlers: QueryHandlers<typeof linkQueries> = {
  'link.incoming': { reads: ['link'], run: ({ links }) => links.incoming },
}

export const linkCommandHandlers: CommandHandlers<typeof linkCommands> = {
  'link.receive'({ links, touch }, { link }) {
    links.incoming = { place: readTicketLink(link) }
    touch('link')
  },
  'link.dismiss'({ links, touch }) {
    links.incoming = null
    touch('link')
  },
}
