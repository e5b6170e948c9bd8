import { z } from 'zod'
import { isoTime, pageField } from '#shared/api/fields'
import { visitorOf, type Api } from '../../http/access'
import { markdownHtml } from '../../text/html'
import type { Entry } from './entry'
import { countEntries, countUnread, inboxOf, listEntries, markAllRead, markRead } from './inbox'

const PATH = '/api/v2/me/notifications'
const PAGE_SIZE = 25
const RECENT = 5

const config = { permission: 'contact' } as const
const querystring = z.object({ page: pageField })
const params = z.object({ id: z.string() })

/** This shape is public: fields may be added, but none may go or change its meaning. */
function presentEntry({ id, number, kind, type, wording, actionUrl, readAt, publishedAt }: Entry) {
  return {
    id,
    number,
    kind,
    type,
    locale: wording.locale,
    title: wording.title,
    preview: wording.preview,
    body: wording.body,
    body_html: markdownHtml(wording.body),
    action_url: actionUrl,
    read: readAt !== null,
    read_at: isoTime(readAt),
    published_at: isoTime(publishedAt),
  }
}

export function inboxRoutes(api: Api): void {
  api.get(PATH, { config, schema: { querystring } }, async (request) => {
    const { page } = request.query
    const inbox = await inboxOf(request)
    const total = await countEntries(inbox)
    return {
      data: (await listEntries(inbox, page, PAGE_SIZE)).map(presentEntry),
      page,
      per_page: PAGE_SIZE,
      next_page: page * PAGE_SIZE < total ? page + 1 : null,
      total,
      unread_count: await countUnread(inbox),
    }
  })

  api.get(`${PATH}/unread-count`, { config, logLevel: 'warn' }, async (request) => ({
    // A muted contact's poll counts nothing, and so receives nothing.
    unread_count: visitorOf(request).contact.muted ? 0 : await countUnread(await inboxOf(request)),
  }))

  api.get(`${PATH}/recent`, { config }, async (request) => {
    const inbox = await inboxOf(request)
    return {
      data: (await listEntries(inbox, 1, RECENT)).map(presentEntry),
      unread_count: await countUnread(inbox),
    }
  })

  api.post(`${PATH}/:id/read`, { config, schema: { params } }, async (request) =>
    presentEntry(await markRead(await inboxOf(request), request.params.id)),
  )

  api.post(`${PATH}/read-all`, { config }, async (request) => ({
    marked: await markAllRead(await inboxOf(request)),
  }))
}
