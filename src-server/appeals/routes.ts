import type { FastifyRequest } from 'fastify'
import { appealEndpoints } from '#shared/appeals/endpoints'
import { PLATFORM } from '#shared/companies/platform'
import { refusal } from '#shared/problems/problem'
import type { Store } from '../database/store'
import { sessionOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { findRow } from '../sync/row-codec'
import { listOwnTickets, readOwnTicket, type Customer } from '../tickets/own/read-own'
import { openOwnTicket, replyToOwnTicket } from '../tickets/own/write-own'

const PLAIN_APPEAL = {
  source: 'console',
  priority: 'standard',
  classification: 'unclassified',
  categoryIds: [],
  context: null,
} as const

export function appealRoutes(api: Api, store: Store): void {
  const company = store.company(PLATFORM.id)

  async function customerOf(request: FastifyRequest): Promise<Customer> {
    const contact = await findRow(company.db, 'contact', sessionOf(request).user.id)
    if (!contact) throw refusal('contact-not-found')
    return { company, contact }
  }

  serve(api, appealEndpoints['appeals.list'], async ({ page }, request) =>
    listOwnTickets(await customerOf(request), page),
  )

  serve(api, appealEndpoints['appeals.read'], async ({ id }, request) =>
    readOwnTicket(await customerOf(request), id),
  )

  serve(api, appealEndpoints['appeals.open'], async (fields, request) => {
    const customer = await customerOf(request)
    const ticket = { ...PLAIN_APPEAL, ...fields, address: request.ip }
    return readOwnTicket(customer, (await openOwnTicket(customer, ticket)).ticketId)
  })

  serve(api, appealEndpoints['appeals.reply'], async ({ id, request_id, body }, request) => {
    const customer = await customerOf(request)
    await replyToOwnTicket(customer, id, request_id, body)
    return readOwnTicket(customer, id)
  })
}
