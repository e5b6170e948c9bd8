import { Notification } from 'electron'
import type { Announcement } from '#shared/desktop/news'
import { ticketLink } from '#shared/desktop/ticket-link'
import { createTranslator } from '#shared/i18n/translate'
import { notificationText } from './notification-text'

const MOST_KEPT = 50

export function createNotifications(language: () => string, open: (link?: string) => void) {
  // A notification that has been collected as garbage no longer reports its click.
  const shown: Notification[] = []

  return {
    show: (announcement: Announcement): void => {
      const t = createTranslator(language())
      const { title, body, place } = notificationText(t, announcement, process.platform)
      const notification = new Notification({ title, body })
      notification.on('click', () => open(place ? ticketLink(place) : undefined))
      notification.show()
      shown.push(notification)
      if (shown.length > MOST_KEPT) shown.shift()?.close()
    },
    /** Takes them off the screen and out of the system's list. */
    withdraw: () => shown.splice(0).forEach((notification) => notification.close()),
  }
}
