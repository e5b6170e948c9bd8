import { newsKinds, type Announcement } from '#shared/desktop/news'
import type { TicketPlace } from '#shared/desktop/ticket-link'
import type { Translate } from '#shared/i18n/catalog'

interface NotificationText {
  readonly title: string
  readonly body: string
  /** The ticket that a click opens. */
  readonly place: TicketPlace | null
}

function inWords(t: Translate, announcement: Announcement): NotificationText {
  switch (announcement.form) {
    case 'concealed': {
      const { place } = announcement
      return { title: t('desktop.news.concealed'), body: t('desktop.news.unlock'), place }
    }
    case 'summary': {
      const { counts } = announcement
      const lines = newsKinds
        .filter((kind) => counts[kind] > 0)
        .map((kind) => t(`desktop.news.counts.${kind}`, { count: counts[kind] }))
      return { title: t('desktop.news.summary'), body: lines.join('\n'), place: null }
    }
    case 'item': {
      const { kind, name, number, title, companyId, ticketId } = announcement.item
      const heading =
        name === null
          ? t('desktop.news.repliedUnnamed', { number })
          : t(`desktop.news.${kind}`, { name, number })
      return { title: heading, body: title, place: { companyId, ticketId } }
    }
  }
}

const escapeMarkup = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')

/** Linux's notification services read a body as markup, and a customer wrote the ticket's title. */
export function notificationText(t: Translate, announcement: Announcement, platform: string) {
  const text = inWords(t, announcement)
  return platform === 'linux' ? { ...text, body: escapeMarkup(text.body) } : text
}
