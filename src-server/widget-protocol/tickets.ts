import { z } from 'zod'
import type { RoadmapAnswer } from '#shared/customers/api'
import { refusal } from '#shared/problems/problem'
import { SEARCH_LENGTH_LIMIT } from '#shared/search/query'
import { newRowId } from '#shared/sync/ids'
import { isInViewOf, RESOLVED_LIFETIME } from '#shared/tickets/contact-steps'
import { classifications, titleField } from '#shared/tickets/ticket'
import type { Visitor } from '../customers/visitor'
import { visitorOf, type Api } from '../http/access'
import {
  firstOf,
  LIST_LIMIT,
  mostVoted,
  publicRoadmap,
  publicTickets,
  similarFeatures,
} from '../roadmap/public-tickets'
import { findRows } from '../sync/row-codec'
import { findSurvivor, publicFaceOf } from '../tickets/follow-merges'
import { captchaTokenField, contextField, descriptionField } from '../tickets/own/fields'
import { openOwnTicket } from '../tickets/own/write-own'
import { V1 } from './answers'
import { cardsFor, presentFeedback } from './present-tickets'

const PATH = `${V1}/tickets`
const config = { permission: 'contact' } as const

const listQuery = z.object({
  type: z.enum(['bug', 'task', 'feature_request']).catch('feature_request'),
  sort: z.enum(['top', 'new']).catch('top'),
  mine: z.stringbool().catch(false),
  similar_to: z
    .string()
    .overwrite((text) => text.slice(0, SEARCH_LENGTH_LIMIT))
    .optional(),
})

const newTicketBody = z.object({
  ticket: z.object({
    title: titleField,
    description: descriptionField,
    classification: z.enum(classifications).catch('feature_request'),
    context: contextField,
    hcaptcha_token: captchaTokenField,
  }),
  hcaptcha_token: captchaTokenField,
})

/** What a number leads to: a ticket in the visitor's own view, a public one, or both. */
export async function ticketsNamed({ company, contact }: Visitor, name: string) {
  const { db, clock } = company
  const numbers = /^\d{1,15}$/.test(name) ? [Number(name)] : []
  const [named] = await findRows(db, 'ticket', 'number', numbers)
  if (!named) throw refusal('ticket-not-found')
  const survivor = await findSurvivor(db, named.id)
  const own = survivor && isInViewOf(contact.id, survivor, clock()) ? survivor : undefined
  const open = await publicFaceOf(db, own ?? named)
  const shown = own ?? open
  if (!shown) throw refusal('ticket-not-found')
  return { shown, open }
}

function listed(
  { company, contact }: Visitor,
  { type, sort, mine, similar_to }: z.infer<typeof listQuery>,
) {
  const { db, clock } = company
  if (similar_to !== undefined) return similarFeatures(db, similar_to)
  const own = db
    .selectFrom('tickets')
    .where('contactId', '=', contact.id)
    .where('mergedIntoId', 'is', null)
    .where((eb) =>
      eb('status', '!=', 'resolved')
        .or('statusSince', '>', clock() - RESOLVED_LIFETIME)
        .or('visibility', '=', 'public'),
    )
  if (mine) return firstOf(own, LIST_LIMIT)
  const ofType = publicTickets(db).where('classification', '=', type)
  return firstOf(sort === 'top' ? mostVoted(ofType) : ofType, LIST_LIMIT)
}

export function feedbackRoutes(api: Api): void {
  api.get(PATH, { config, schema: { querystring: listQuery } }, async (request) => {
    const visitor = visitorOf(request)
    return presentFeedback(visitor, await listed(visitor, request.query))
  })

  api.get(
    `${PATH}/:id`,
    { config, schema: { params: z.object({ id: z.string() }) } },
    async (request) => {
      const visitor = visitorOf(request)
      const { shown } = await ticketsNamed(visitor, request.params.id)
      return (await presentFeedback(visitor, [shown]))[0]
    },
  )

  api.post(PATH, { config, schema: { body: newTicketBody } }, async (request, reply) => {
    const visitor = visitorOf(request)
    const { description, hcaptcha_token, ...fields } = request.body.ticket
    const id = newRowId()
    await openOwnTicket(visitor, {
      ...fields,
      id,
      body: description,
      priority: 'standard',
      categoryIds: [],
      source: 'widget',
      address: request.ip,
      captchaToken: request.body.hcaptcha_token ?? hcaptcha_token,
    })
    const [created] = await presentFeedback(
      visitor,
      await findRows(visitor.company.db, 'ticket', 'id', [id]),
    )
    return reply.code(201).send(created)
  })

  api.get(`${V1}/roadmap`, { config }, async (request): Promise<RoadmapAnswer> => {
    const visitor = visitorOf(request)
    const { now, next, shipped, ideas } = await visitor.company.snapshot(publicRoadmap)
    const cardOf = await cardsFor(visitor, [...now, ...next, ...shipped, ...ideas])
    return {
      now: now.map(cardOf),
      next: next.map(cardOf),
      shipped: shipped.map(cardOf),
      ideas: ideas.map(cardOf),
    }
  })
}
