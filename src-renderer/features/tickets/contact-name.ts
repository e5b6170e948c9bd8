import type { Translate } from '#shared/i18n/catalog'
import type { Ticket } from '#shared/tickets/ticket'

export function contactNameOf(t: Translate, ticket: Pick<Ticket, 'contactName' | 'contactEmail'>) {
  return ticket.contactName ?? ticket.contactEmail ?? t('tickets.anonymous')
}
