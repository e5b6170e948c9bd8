import type { FastifyReply } from 'fastify'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { id } from '#shared/text/fields'
import { requireVisibleFile, sendFile } from '../attachments/download'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { sendPage } from '../pages/layout'
import { linkTo, requestedPage, type Site } from '../pages/site'
import { listOwnTickets, readOwnTicket, visibleCategories } from '../tickets/own/read-own'
import { leadOn, SEE_OTHER, ticketPath } from './destination'
import { keptFiles, receiveForm } from './form-files'
import { blankForm, refusedForm, requireOwnForm, type Form } from './forms'
import { signInByToken } from './host-sign-in'
import { isSignedIn, visitOf, type Visit } from './sessions'
import { submitReplyForm, submitTicketForm } from './submissions'
import { conversationPage, unsentReplyPage } from './views/conversation'
import { newTicketPage } from './views/new-ticket'
import { ticketListPage } from './views/ticket-list'

/** Each route asks for the session itself, since a form must keep its text without one. */
const config = { permission: 'public' } as const
const schema = { params: z.looseObject({ id: z.string() }) }
const fileSchema = { params: schema.params.extend({ fileId: z.string() }) }

function ticketIdOf(params: { id: string }): string {
  const ticketId = id.safeParse(params.id).data
  if (!ticketId) throw refusal('ticket-not-found')
  return ticketId
}

function askToSignIn(site: Site, reply: FastifyReply, ticket?: string) {
  return reply.redirect(linkTo(site, '/help/sign-in', { ticket }), SEE_OTHER)
}

async function formAfter(visit: Visit, reply: FastifyReply, error: unknown): Promise<Form> {
  const form = refusedForm(reply, error)
  return { ...form, files: await keptFiles(visit, form.values) }
}

async function sendTicketForm(visit: Visit, reply: FastifyReply, form: Form) {
  const categories = await visibleCategories(visit.company.db)
  return sendPage(reply, visit, newTicketPage(visit, categories, form))
}

async function sendRefusedReply(visit: Visit, reply: FastifyReply, ticketId: string, form: Form) {
  // The form already says what went wrong, and its text matters more than the conversation.
  const ticket = isSignedIn(visit) && (await readOwnTicket(visit, ticketId).catch(() => null))
  const page = ticket
    ? conversationPage(visit, ticket, form)
    : unsentReplyPage(visit, ticketId, form)
  return sendPage(reply, visit, page)
}

export function ticketRoutes(api: Api, store: Store): void {
  api.get('/help', { config }, async (request, reply) => {
    const visit = await visitOf(store, request)
    if (visit.query.has('token')) return signInByToken(store, visit, reply, visit.query)
    if (!isSignedIn(visit)) return askToSignIn(visit, reply)
    const tickets = await listOwnTickets(visit, requestedPage(visit))
    if (tickets.data.length === 0 && tickets.page > 1) throw refusal('no-such-route')
    return sendPage(reply, visit, ticketListPage(visit, tickets))
  })

  api.get('/help/new', { config }, async (request, reply) => {
    const visit = await visitOf(store, request)
    return visit.contact ? sendTicketForm(visit, reply, blankForm()) : askToSignIn(visit, reply)
  })

  api.post('/help/new', { config }, async (request, reply) => {
    requireOwnForm(request, store.settings.siteUrl)
    const visit = await visitOf(store, request)
    return receiveForm(visit, request)
      .then((fields) => submitTicketForm(visit, fields, request.ip))
      .then(
        (ticketId) => leadOn(visit, reply, ticketId),
        async (error: unknown) =>
          sendTicketForm(visit, reply, await formAfter(visit, reply, error)),
      )
  })

  api.get('/help/tickets/:id', { config, schema }, async (request, reply) => {
    const ticketId = ticketIdOf(request.params)
    const visit = await visitOf(store, request)
    if (!isSignedIn(visit)) return askToSignIn(visit, reply, ticketId)
    return sendPage(
      reply,
      visit,
      conversationPage(visit, await readOwnTicket(visit, ticketId), blankForm()),
    )
  })

  api.post('/help/tickets/:id', { config, schema }, async (request, reply) => {
    requireOwnForm(request, store.settings.siteUrl)
    const ticketId = ticketIdOf(request.params)
    const visit = await visitOf(store, request)
    return receiveForm(visit, request)
      .then((fields) => submitReplyForm(visit, ticketId, fields))
      .then(
        () => reply.redirect(`${linkTo(visit, ticketPath(ticketId))}#latest`, SEE_OTHER),
        async (error: unknown) =>
          sendRefusedReply(visit, reply, ticketId, await formAfter(visit, reply, error)),
      )
  })

  api.get(
    '/help/tickets/:id/files/:fileId',
    { config, schema: fileSchema, compress: false },
    async (request, reply) => {
      const ticketId = ticketIdOf(request.params)
      const visit = await visitOf(store, request)
      if (!isSignedIn(visit)) return askToSignIn(visit, reply, ticketId)
      const file = await requireVisibleFile(visit, request.params.fileId)
      // A session may be for this one conversation alone.
      if (file.message.ticketId !== ticketId) throw refusal('attachment-not-found')
      return sendFile(reply, visit.company.db, file)
    },
  )
}
