import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { InboxEntry } from '#shared/notifications/inbox-bridge'
import { noticeWording } from '#shared/notifications/notice-text'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useToasts } from '../../../ui/toasts'

/** One page of the member's notifications, in words, and what can be done with them. */
export function useInbox(size: number, page = () => 1) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const formats = useFormats()
  const { locale } = useI18n({ useScope: 'global' })
  // The time moves on, so a notice leaves when it expires, also in a console that is offline.
  const { data, problems } = useQuery('inbox.page', () => ({
    page: page(),
    size,
    now: formats.value.now(),
  }))

  function present(entry: InboxEntry) {
    const { id, type, notice, ticket, publishedAt, readAt } = entry
    const { title, preview, body } = noticeWording(notice, locale.value)
    const isAboutTicket = 'ticketId' in notice.params
    return {
      id,
      type,
      title,
      summary: isAboutTicket ? (ticket?.title ?? t('inbox.ticketGone')) : preview,
      body: isAboutTicket && !ticket ? '' : body,
      publishedAt,
      isUnread: readAt === null,
      ticketPlace: ticket && { name: 'tickets', params: { view: 'all', id: ticket.id } },
    }
  }

  return {
    inbox: data,
    problems,
    items: computed(() => data.value?.entries.map(present) ?? []),
    unread: computed(() => data.value?.unread ?? 0),
    markRead: async ({ id, isUnread }: ReturnType<typeof present>) =>
      isUnread && toasts.attempt(core.mutate('inbox.markRead', { itemId: id })),
    markAllRead: () =>
      toasts.attempt(
        core.mutate('inbox.markAllRead', { upToNumber: data.value?.newestNumber ?? 0 }),
      ),
  }
}

export type ShownItem = ReturnType<typeof useInbox>['items']['value'][number]
