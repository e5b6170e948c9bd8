import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { OPENING_POSITION } from '#shared/tickets/message'
import type { CompanyDatabase } from '../../database/company-scope'
import type { Store } from '../../database/store'
import type { Api } from '../../http/access'
import { firstOf, publicRoadmap, publicTickets } from '../../roadmap/public-tickets'
import { sendPage } from '../layout'
import { siteOf } from '../site'
import { featurePage, roadmapPage } from './views'

const config = { permission: 'public' } as const
const params = z.looseObject({ number: z.string() })

async function readFeature(db: CompanyDatabase, number: string) {
  const [ticket] = /^\d{1,10}$/.test(number)
    ? await firstOf(publicTickets(db).where('number', '=', Number(number)), 1)
    : []
  if (!ticket) throw refusal('no-such-route')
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
    return sendPage(
      reply,
      site,
      featurePage(site, await readFeature(site.company.db, request.params.number)),
    )
  })
}
