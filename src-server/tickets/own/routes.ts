import type { FastifyRequest } from 'fastify'
import { v5 as uuidFrom } from 'uuid'
import { z } from 'zod'
import { pageField } from '#shared/api/fields'
import type { ProfileAnswer } from '#shared/customers/api'
import { chooseLanguage } from '#shared/i18n/choose-language'
import { catalogLanguages } from '#shared/i18n/translate'
import { newRowId } from '#shared/sync/ids'
import { classificationOf } from '#shared/tags/tag'
import { id } from '#shared/text/fields'
import { captionField, NOTHING_SAID, saysSomething } from '#shared/tickets/message'
import { classifications, priorities, titleField } from '#shared/tickets/ticket'
import type { Store } from '../../database/store'
import { visitorOf, type Api } from '../../http/access'
import { wishesOf } from '../../languages/negotiate'
import { attachmentIdsField, captchaTokenField, contextField, descriptionField } from './fields'
import { listOwnTickets, readOwnTicket, visibleCategories } from './read-own'
import { openOwnTicket, replyToOwnTicket } from './write-own'

const PATH = '/api/v2/me/tickets'
const config = { permission: 'contact' } as const
const params = z.object({ id: z.string() })

const newTicketBody = z.object({
  id: id.optional(),
  title: titleField,
  body: descriptionField,
  classification: z.enum(classifications).default('unclassified'),
  priority: z.enum(priorities).default('standard'),
  category_ids: z.array(id).max(20).default([]),
  attachment_ids: attachmentIdsField,
  context: contextField,
  hcaptcha_token: captchaTokenField,
})

const replyBody = z
  .object({ id: id.optional(), body: captionField, attachment_ids: attachmentIdsField })
  .refine(({ body, attachment_ids }) => saysSomething(body, attachment_ids), NOTHING_SAID)

/** The same for a retry, if the caller gave a way to tell one. */
function requestId(request: Pick<FastifyRequest, 'visitor' | 'headers'>, given?: string): string {
  const key = request.headers['idempotency-key']?.toString()
  return given ?? (key ? uuidFrom(key, visitorOf(request).contact.id) : newRowId())
}

export function ownTicketRoutes(api: Api, store: Store): void {
  api.get('/api/v2/me/profile', { config }, async (request): Promise<ProfileAnswer> => {
    const { contact, company, details } = visitorOf(request)
    const categories = (await visibleCategories(company.db)).filter((tag) => !classificationOf(tag))
    const known = { saved: contact.locale, byDefault: details.defaultLocale }
    const wishes = await wishesOf(store, request, known)
    return {
      company: { name: details.name, default_locale: details.defaultLocale },
      locale: contact.locale,
      language: chooseLanguage(wishes, catalogLanguages).language,
      categories: categories.map(({ id, name }) => ({ id, name })),
      requests_need_approval: details.requestsNeedApproval,
      hcaptcha_site_key: company.settings.customers.captcha?.siteKey ?? null,
    }
  })

  api.get(PATH, { config, schema: { querystring: z.object({ page: pageField }) } }, (request) =>
    listOwnTickets(visitorOf(request), request.query.page),
  )

  api.get(`${PATH}/:id`, { config, schema: { params } }, (request) =>
    readOwnTicket(visitorOf(request), request.params.id),
  )

  api.post(PATH, { config, schema: { body: newTicketBody } }, async (request, reply) => {
    const visitor = visitorOf(request)
    const {
      category_ids: categoryIds,
      attachment_ids: attachmentIds,
      hcaptcha_token: captchaToken,
      ...fields
    } = request.body
    const origin = { source: 'widget', address: request.ip, captchaToken } as const
    const ticket = { ...fields, ...origin, id: requestId(request, fields.id) }
    const { ticketId, isNew } = await openOwnTicket(visitor, {
      ...ticket,
      categoryIds,
      attachmentIds,
    })
    return reply.code(isNew ? 201 : 200).send(await readOwnTicket(visitor, ticketId))
  })

  api.post(
    `${PATH}/:id/messages`,
    { config, schema: { params, body: replyBody } },
    async (request, reply) => {
      const visitor = visitorOf(request)
      const ticketId = id.safeParse(request.params.id).data ?? ''
      const isNew = await replyToOwnTicket(
        visitor,
        ticketId,
        requestId(request, request.body.id),
        request.body.body,
        request.body.attachment_ids,
      )
      return reply.code(isNew ? 201 : 200).send(await readOwnTicket(visitor, ticketId))
    },
  )
}
