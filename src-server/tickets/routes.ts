import { z } from 'zod'
import { CONTACT_NAME_LIMIT } from '#shared/contacts/contact'
import { refusal } from '#shared/problems/problem'
import { emailAddress, optionalLine } from '#shared/text/fields'
import { authors, bodyField } from '#shared/tickets/message'
import { priorities, titleField } from '#shared/tickets/ticket'
import type { Caller } from '../accounts/caller'
import { callerOf, type Api } from '../http/access'
import { mutationFor } from '../sync/request-mutation'
import { findRow } from '../sync/row-codec'
import { presentConversations, presentMessage } from './present'
import { listTickets, readTicket, ticketListQuery } from './read-tickets'

const params = z.object({ id: z.string() })
const author = z.enum(authors).optional()

const newTicketBody = z.object({
  title: titleField,
  body: bodyField,
  // An answer shows a missing name as null, so a request may too.
  contact: z.object({ email: emailAddress, name: optionalLine(CONTACT_NAME_LIMIT).nullish() }),
  priority: z.enum(priorities).optional(),
  author,
})

const newMessageBody = z
  .object({ body: bodyField, author, internal: z.boolean().default(false) })
  .refine(({ author, internal }) => !(internal && author === 'contact'), {
    path: ['internal'],
    error: 'note-by-contact',
  })

/** An integration passes on what a customer wrote; a member speaks for the company. */
function usualAuthor({ actor }: Caller) {
  return actor.type === 'api-key' ? 'contact' : 'agent'
}

function showTicket({ company }: Caller, name: string) {
  return company.snapshot(async (db) => {
    const [ticket] = await presentConversations(db, [await readTicket(db, name)])
    return ticket
  })
}

export function ticketRoutes(api: Api): void {
  api.get(
    '/api/v2/tickets',
    { config: { permission: 'tickets.view' }, schema: { querystring: ticketListQuery } },
    (request) => callerOf(request).company.snapshot((db) => listTickets(db, request.query)),
  )

  api.get(
    '/api/v2/tickets/:id',
    { config: { permission: 'tickets.view' }, schema: { params } },
    (request) => showTicket(callerOf(request), request.params.id),
  )

  api.post(
    '/api/v2/tickets',
    { config: { permission: 'tickets.create' }, schema: { body: newTicketBody } },
    async (request, reply) => {
      const caller = callerOf(request)
      const { contact, author = usualAuthor(caller), ...fields } = request.body
      const mutation = mutationFor(request)
      const ticketId = mutation.newId('ticket')
      await mutation.run('ticket.create', {
        ...fields,
        author,
        ticketId,
        messageId: mutation.newId('message'),
        contact: {
          email: contact.email,
          name: contact.name ?? '',
          newId: mutation.newId('contact'),
        },
      })
      const ticket = await showTicket(caller, ticketId)
      // The ticket has the name of a contact who was known already, and a repeat has its replies.
      const shown = caller.permissions.includes('tickets.view')
        ? ticket
        : { id: ticketId, number: ticket?.number }
      return reply.code(201).header('location', `/api/v2/tickets/${ticketId}`).send(shown)
    },
  )

  api.post(
    '/api/v2/tickets/:id/messages',
    { config: { permission: 'tickets.reply' }, schema: { params, body: newMessageBody } },
    async (request, reply) => {
      const caller = callerOf(request)
      const { body, internal, author = usualAuthor(caller) } = request.body
      const ticket = await readTicket(caller.company.db, request.params.id)
      const mutation = mutationFor(request)
      const args = { ticketId: ticket.id, messageId: mutation.newId('message'), body }
      if (internal) await mutation.run('ticket.addNote', args)
      else await mutation.run('ticket.reply', { ...args, author })
      const message = await findRow(caller.company.db, 'message', args.messageId)
      if (!message) throw refusal('message-not-found')
      return reply.code(201).send(presentMessage(message))
    },
  )
}
