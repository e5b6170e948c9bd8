import { isoTime } from '#shared/api/fields'
import type { Importer } from '../../transfer/importer'
import { hasField } from '../../transfer/reading/columns'
import { recogniseColumns } from './columns'
import { planBatch } from './plan-batch'
import { readDraft } from './read-draft'
import type { TicketDraft } from './ticket-draft'

export const ticketImporter: Importer<TicketDraft> = {
  listNames: ['tickets', 'posts', 'issues', 'cases'],
  dateFields: ['created_at', 'replied_at'],
  mergesRows: false,
  recognise: recogniseColumns,
  missing: (map) => [
    ...(hasField(map, 'email', 'author', 'requester_id', 'contact_id') ? [] : ['no-email-column']),
    ...(hasField(map, 'title', 'body', 'messages') ? [] : ['no-text-column']),
  ],
  read: readDraft,
  sample: ({ title, status, messages, contact, createdAt }) => ({
    title,
    status: status ?? undefined,
    messages: messages.length,
    name: contact.name,
    email: contact.email ?? contact.claimedEmail,
    created_at: isoTime(createdAt) ?? undefined,
  }),
  plan: planBatch,
}
