import { z } from 'zod'
import { signInAnswerSchema } from '#shared/accounts/sign-in'
import { standingSchema } from '#shared/accounts/standing'
import { chunkSchema, progressSchema } from '#shared/attachments/transfer'
import { mailStatusSchema } from '#shared/notifications/mail-status'
import { receiptPageSchema } from '#shared/notifications/receipt-bridge'
import { recipientPageSchema } from '#shared/statistics/recipients'
import { headStartAnswerSchema, pullAnswerSchema, pushAnswerSchema } from '#shared/sync/protocol'
import { hostingSchema } from '#shared/widget/bridge'
import { CREATES, CREATES_OR_FINDS, type Descriptions } from './description'
import { broadcast, contact, conversation, message, notice, segment, ticket } from './staff-answers'

const ticketPage = z.object({ data: z.array(ticket), next_cursor: z.string().nullable() })
const newTicket = z.union([
  conversation,
  ticket.pick({ id: true, number: true }).describe('For a caller without `tickets.view`.'),
])
const savedContact = z.union([
  contact,
  contact.pick({ id: true, external_id: true }).describe('For a caller without `contacts.view`.'),
])
const changedBroadcast = { answer: broadcast, takesIdempotencyKey: true }

export const staffRoutes: Descriptions = {
  'GET /api/v2/openapi.json': { id: 'openapi.get', answer: z.object({ openapi: z.string() }) },

  'POST /api/v2/sessions': { id: 'sessions.create', answer: signInAnswerSchema, statuses: [201] },
  'GET /api/v2/sessions/current': { id: 'sessions.get', answer: standingSchema },
  'DELETE /api/v2/sessions/current': { id: 'sessions.end' },

  'POST /api/v2/sync/push': { id: 'sync.push', answer: pushAnswerSchema },
  'POST /api/v2/sync/pull': { id: 'sync.pull', answer: pullAnswerSchema },
  'GET /api/v2/sync/head-start': { id: 'sync.headStart', answer: headStartAnswerSchema },
  'GET /api/v2/sync/events': { id: 'sync.events', answer: 'text/event-stream' },
  'POST /api/v2/sync/presence': { id: 'sync.reportPresence' },

  'GET /api/v2/tickets': { id: 'tickets.list', answer: ticketPage },
  'GET /api/v2/tickets/:id': { id: 'tickets.get', answer: conversation },
  'POST /api/v2/tickets': { id: 'tickets.create', answer: newTicket, ...CREATES },
  'POST /api/v2/tickets/:id/messages': { id: 'tickets.addMessage', answer: message, ...CREATES },

  'POST /api/v2/attachments': { id: 'attachments.begin', answer: progressSchema },
  'POST /api/v2/attachments/:id/chunks': { id: 'attachments.putChunk', answer: progressSchema },
  'GET /api/v2/attachments/:id': { id: 'attachments.download', answer: '*/*' },
  'GET /api/v2/attachments/:id/chunks/:position': {
    id: 'attachments.getChunk',
    answer: chunkSchema,
  },

  'GET /api/v2/contacts/:external_id': { id: 'contacts.get', answer: contact },
  'PUT /api/v2/contacts/:external_id': {
    id: 'contacts.put',
    answer: savedContact,
    ...CREATES_OR_FINDS,
  },
  'GET /api/v2/segments': { id: 'segments.list', answer: z.object({ data: z.array(segment) }) },
  'PUT /api/v2/segments/:identifier': { id: 'segments.put', answer: segment, ...CREATES_OR_FINDS },

  'POST /api/v2/broadcasts': { id: 'broadcasts.create', answer: broadcast, ...CREATES },
  'GET /api/v2/broadcasts/:id': { id: 'broadcasts.get', answer: broadcast },
  'POST /api/v2/broadcasts/:id/send': { id: 'broadcasts.send', ...changedBroadcast },
  'POST /api/v2/broadcasts/:id/resend': { id: 'broadcasts.resend', ...changedBroadcast },
  'POST /api/v2/broadcasts/:id/withdraw': { id: 'broadcasts.withdraw', ...changedBroadcast },
  'GET /api/v2/broadcasts/:id/recipients': {
    id: 'broadcasts.listRecipients',
    answer: recipientPageSchema,
  },
  'POST /api/v2/notices': { id: 'notices.send', answer: notice, ...CREATES_OR_FINDS },
  'GET /api/v2/receipts': { id: 'receipts.list', answer: receiptPageSchema },
  'GET /api/v2/mail': { id: 'mail.status', answer: mailStatusSchema },

  'GET /api/v2/widget': { id: 'widget.hosting', answer: hostingSchema },
  'POST /api/v2/public-keys': {
    id: 'publicKeys.add',
    answer: z.object({ id: z.string() }),
    statuses: [201],
  },
  'DELETE /api/v2/public-keys/:id': { id: 'publicKeys.remove' },
}
