import { announcementsFor, type NewsItem } from '#shared/desktop/news'
import { defaultPreferences } from '#shared/preferences/bridge'
import { SECOND } from '#shared/time/clock'
import type { Context } from '../handlers'
import type { Workspace } from '../workspace'
import { takeNews } from './take-news'

/** Each company syncs by itself. This much patience gives them one summary between them. */
const GATHERING_TIME = SECOND

/** Tells the host what deserves a system notification. A locked console's words never leave here. */
export function createAnnouncer({ host, lock, profile, session }: Context) {
  let gathered: { userId: string; items: NewsItem[]; wasAway: boolean }[] = []
  let timer: NodeJS.Timeout | undefined

  function announce(): void {
    const news = gathered.filter(({ userId }) => userId === session.account()?.user.id)
    gathered = []
    timer = undefined
    const items = news.flatMap((round) => round.items)
    const wasAway = news.some((round) => round.wasAway)
    const { isLocked } = lock.state()
    for (const one of announcementsFor(items, { isLocked, wasAway })) host.announce?.(one)
  }

  return {
    afterRound(workspace: Workspace): void {
      if (!host.announce || workspace.syncState().connection !== 'online') return
      const news = takeNews(workspace)
      const isOn = profile.preferences.get()?.notifications ?? defaultPreferences.notifications
      if (!isOn || news.items.length === 0) return
      gathered.push({ ...news, userId: workspace.account.user.id })
      timer ??= setTimeout(announce, GATHERING_TIME)
    },
    close: () => clearTimeout(timer),
  }
}
