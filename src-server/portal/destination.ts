import type { FastifyReply } from 'fastify'
import { id } from '#shared/text/fields'
import { linkTo, type Site } from '../pages/site'

export const SEE_OTHER = 303

export const ticketPath = (ticketId: string) => `/help/tickets/${ticketId}`

/** The conversation that is to open after signing in. Being a UUID, it cannot lead off the site. */
export function wantedTicket(fields: URLSearchParams): string | undefined {
  return id.safeParse(fields.get('ticket')).data
}

export function leadOn(site: Site, reply: FastifyReply, ticketId: string | undefined) {
  return reply.redirect(linkTo(site, ticketId ? ticketPath(ticketId) : '/help'), SEE_OTHER)
}
