import { computed } from 'vue'
import { PLATFORM } from '#shared/companies/platform'
import { escapeMarkdown } from '#shared/notifications/escape-markdown'
import type { InboxEntry } from '#shared/notifications/inbox-bridge'
import { itemWording } from '#shared/notifications/inbox-item'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useToasts } from '../../../ui/toasts'

const ANSWERS = ['ticket_opened', 'ticket_replied']

/** A user has no cached copy of their own ticket to the operator, and reads it on its own page. */
function placeOf({ companyId, notice, ticket }: InboxEntry) {
  if (ticket) return { name: 'tickets', params: { view: 'all', id: ticket.id } }
  const isAnswer = companyId === PLATFORM.id && ANSWERS.includes(notice.key)
  return isAnswer ? { name: 'appeals', params: { id: String(notice.params.ticketId) } } : null
}

/** One page of the user's notifications, in words, and what can be done with them. */
export function useInbox(size: number, page = () => 1) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const formats = useFormats()
  // The time moves on, so a notice leaves when it expires, also in a console that is offline.
  const { data, problems } = useQuery('inbox.page', () => ({
    page: page(),
    size,
    now: formats.value.now(),
  }))

  function present(entry: InboxEntry) {
    const { id, companyId, type, notice, ticket, publishedAt, readAt } = entry
    const { title, preview, body } = itemWording(t, entry)
    const isAboutTicket = 'ticketId' in notice.params && !ANSWERS.includes(notice.key)
    const summary = isAboutTicket ? (ticket?.title ?? t('inbox.ticketGone')) : preview
    const addsNothing = escapeMarkdown(summary) === body || (isAboutTicket && !ticket)
    return {
      id,
      companyId,
      type,
      title,
      summary,
      body: addsNothing ? '' : body,
      publishedAt,
      isUnread: readAt === null,
      ticketPlace: placeOf(entry),
    }
  }

  return {
    inbox: data,
    problems,
    items: computed(() => data.value?.entries.map(present) ?? []),
    unread: computed(() => data.value?.unread ?? 0),
    markRead: async ({ id, companyId, isUnread }: ReturnType<typeof present>) =>
      isUnread && toasts.attempt(core.command('inbox.read', { companyId, itemId: id })),
    markAllRead: () => toasts.attempt(core.command('inbox.readAll', null)),
  }
}

export type ShownItem = ReturnType<typeof useInbox>['items']['value'][number]
