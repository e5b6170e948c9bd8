import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { OPENING_POSITION } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import type { CompanyDatabase } from '../../database/company-scope'
import type { Store } from '../../database/store'
import type { Api } from '../../http/access'
import { publicRoadmap } from '../../roadmap/public-tickets'
import { findRows } from '../../sync/row-codec'
import { publicFaceOf } from '../../tickets/follow-merges'
import { sendPage } from '../layout'
import { linkTo, siteOf } from '../site'
import { featurePage, roadmapPage } from './views'

const config = { permission: 'public' } as const
const params = z.looseObject({ number: z.string() })

async function findFeature(db: CompanyDatabase, number: string): Promise<Ticket> {
  const numbers = /^\d{1,10}$/.test(number) ? [Number(number)] : []
  const [named] = await findRows(db, 'ticket', 'number', numbers)
  const ticket = named && (await publicFaceOf(db, named))
  if (!ticket) throw refusal('no-such-route')
  return ticket
}

async function readFeature(db: CompanyDatabase, ticket: Ticket) {
  const opening = await db
    .selectFrom('messages')
    .select(['author', 'body'])
    .where('ticketId', '=', ticket.id)
    .where('position', '=', OPENING_POSITION)
    // An imported ticket may open with a note.
    .where('internal', '=', 0)
    .executeTakeFirst()
  return { ticket, body: opening?.body ?? '', isMarkdown: opening?.author === 'agent' }
}

export function roadmapRoutes(api: Api, store: Store): void {
  api.get('/roadmap', { config }, async (request, reply) => {
    const site = await siteOf(store, request)
    return sendPage(reply, site, roadmapPage(site, await site.company.snapshot(publicRoadmap)))
  })

  api.get('/features/:number', { config, schema: { params } }, async (request, reply) => {
    const site = await siteOf(store, request)
    const ticket = await findFeature(site.company.db, request.params.number)
    // Not a permanent redirect: the survivor may be made private, or erased.
    if (ticket.number !== Number(request.params.number)) {
      return reply.redirect(linkTo(site, `/features/${Number(ticket.number)}`))
    }
    return sendPage(reply, site, featurePage(site, await readFeature(site.company.db, ticket)))
  })
}
