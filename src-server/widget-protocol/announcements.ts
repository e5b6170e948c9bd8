import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { isoTime, pageField } from '#shared/api/fields'
import { requireContact, updateContact } from '#shared/contacts/rule-steps'
import type { Announcement, IdentityAnswer, StateAnswer } from '#shared/customers/api'
import { dayAt } from '#shared/time/zones'
import { actorOf } from '../customers/visitor'
import { spendAllowance } from '../customers/rate-limit'
import { visitorOf, type Api } from '../http/access'
import type { Entry } from '../notifications/contact-inbox/entry'
import {
  countUnread,
  findEntry,
  inboxOf,
  listEntries,
  markAllRead,
  markRead,
  type Inbox,
} from '../notifications/contact-inbox/inbox'
import { applyRule } from '../sync/apply-rule'
import { findRow } from '../sync/row-codec'
import { markdownHtml, previewOfMarkdown } from '../text/html'
import { V1 } from './answers'

const PATH = `${V1}/announcements`
const PAGE_SIZE = 10
const config = { permission: 'contact' } as const
const params = z.object({ id: z.string() })

type Request = Pick<FastifyRequest, 'visitor' | 'headers'>

/** What was published before this counts as read, although its statistics do not say so. */
function monthAgo(now: number): number {
  const today = dayAt(now, 'UTC')
  return (
    now - (today.toDate('UTC').getTime() - today.subtract({ months: 1 }).toDate('UTC').getTime())
  )
}

const recentPartOf = (inbox: Inbox): Inbox => ({ ...inbox, since: monthAgo(inbox.now) })

async function stateOf(request: Request, reply: FastifyReply): Promise<StateAnswer> {
  const { contact } = visitorOf(request)
  const unread = contact.muted ? 0 : await countUnread(recentPartOf(await inboxOf(request)))
  reply.header('x-ideabug-unread', unread)
  return { unread_count: unread, opted_out: contact.muted, contact_id: Number(contact.number) }
}

function present(entry: Entry, now: number): Announcement {
  const { wording, readAt, publishedAt } = entry
  return {
    id: entry.number,
    title: wording.title,
    preview: wording.preview || previewOfMarkdown(wording.body),
    read: readAt !== null || publishedAt <= monthAgo(now),
    read_at: isoTime(readAt),
    published_at: isoTime(publishedAt),
    type: entry.type,
    locale: wording.locale,
    action_url: entry.actionUrl,
    ticket_uuid: entry.reply?.ticketId ?? null,
  }
}

/** A notice has only the start of a reply, and ideabug's widget has no other way to show the rest. */
async function contentOf({ visitor }: Inbox, { reply, wording }: Entry): Promise<string> {
  const message = reply && (await findRow(visitor.company.db, 'message', reply.messageId))
  return markdownHtml((message ?? wording).body)
}

async function setMuted(request: Request, muted: boolean): Promise<void> {
  const visitor = visitorOf(request)
  const { company, contact } = visitor
  if (contact.muted === muted) return
  await company.write(actorOf(contact), (transaction) =>
    applyRule(transaction, (context) =>
      updateContact(context, requireContact(context.rows, contact.id), { muted }),
    ),
  )
  request.visitor = { ...visitor, contact: { ...contact, muted } }
}

export function announcementRoutes(api: Api): void {
  api.post(
    `${V1}/identity`,
    { config: { permission: 'contact-or-guest' } },
    async (request, reply): Promise<IdentityAnswer> => {
      const { contact, anonymousId } = visitorOf(request)
      const identity = {
        anonymous_id: anonymousId,
        external_id: contact.externalId,
        identified: anonymousId === null,
      }
      return { ...identity, ...(await stateOf(request, reply)) }
    },
  )

  api.get(`${V1}/state`, { config, logLevel: 'warn' }, stateOf)

  api.get(
    PATH,
    { config, schema: { querystring: z.object({ page: pageField }) } },
    async (request, reply) => {
      const inbox = await inboxOf(request)
      reply.header('x-ideabug-unread', await countUnread(recentPartOf(inbox)))
      return (await listEntries(inbox, request.query.page, PAGE_SIZE)).map((entry) =>
        present(entry, inbox.now),
      )
    },
  )

  for (const [method, path, open] of [
    ['GET', '', findEntry],
    ['POST', '/read', markRead],
  ] as const) {
    api.route({
      method,
      url: `${PATH}/:id${path}`,
      config,
      schema: { params },
      async handler(request): Promise<Announcement> {
        const inbox = await inboxOf(request)
        const entry = await open(inbox, request.params.id)
        return { ...present(entry, inbox.now), content: await contentOf(inbox, entry) }
      },
    })
  }

  api.post(`${PATH}/read_all`, { config }, async (request, reply) => {
    const { company, contact } = visitorOf(request)
    const limit = company.settings.customers.limits.readAll
    await spendAllowance(company.db, { limit, subject: contact.id, now: company.clock() })
    const marked = await markAllRead(recentPartOf(await inboxOf(request)))
    reply.header('x-ideabug-unread', 0)
    return { marked }
  })

  for (const [path, muted] of [
    ['opt_out', true],
    ['opt_in', false],
  ] as const) {
    api.post(`${PATH}/${path}`, { config }, async (request, reply) => {
      await setMuted(request, muted)
      return { opted_out: (await stateOf(request, reply)).opted_out }
    })
  }
}
