import { audienceSchema, isEveryone } from '#shared/notifications/audience'
import type { Broadcast, NotificationType } from '#shared/notifications/broadcast'
import { coverageOf, wordingFor, type Wording } from '#shared/notifications/wording'
import { visibleAt } from '../../notifications/contact-inbox/pick-up'
import { findRow, findRows, OFF_FEED } from '../../sync/row-codec'
import { previewOfMarkdown } from '../../text/html'
import type { Site } from '../site'

/** A broadcast that anyone may read, in one language. */
export interface Post extends Wording {
  readonly id: string
  readonly path: string
  readonly type: NotificationType
  /** The preview line, or else the first words. */
  readonly summary: string
  readonly publishedAt: number
}

/** Newest first. System notices are off the feed, so the search never passes through them. */
async function publicBroadcasts({ company }: Site) {
  const visible = await company.db
    .selectFrom('notifications')
    .select(['id', 'number', 'audience'])
    .where('version', '>', OFF_FEED)
    .where(visibleAt(company.clock()))
    .orderBy('publishedAt', 'desc')
    .orderBy('number', 'desc')
    .execute()
  return visible.filter(({ audience }) => isEveryone(audienceSchema.parse(JSON.parse(audience))))
}

function postOf({ locales }: Site, broadcast: Broadcast): Post {
  const { id, number, type, wordings, defaultLocale, publishedAt } = broadcast
  const locale = locales.find((tag) => coverageOf(wordings, defaultLocale, tag) !== 'empty')
  const wording = wordingFor(wordings, defaultLocale, locale ?? null)
  return {
    ...wording,
    id,
    path: `/changelog/${String(number)}`,
    type,
    summary: wording.preview || previewOfMarkdown(wording.body),
    publishedAt: Number(publishedAt),
  }
}

/** `page` counts from 1. */
export async function listPosts(site: Site, page: number, size: number) {
  const all = await publicBroadcasts(site)
  const ids = all.slice((page - 1) * size, page * size).map(({ id }) => id)
  const broadcasts = await findRows(site.company.db, 'broadcast', 'id', ids)
  broadcasts.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
  return {
    posts: broadcasts.map((broadcast) => postOf(site, broadcast)),
    hasMore: all.length > page * size,
  }
}

/** By its number or its UUID. */
export async function findPost(site: Site, name: string): Promise<Post | undefined> {
  const all = await publicBroadcasts(site)
  const found = all.find(({ id, number }) => [id, String(number)].includes(name.toLowerCase()))
  const broadcast = found && (await findRow(site.company.db, 'broadcast', found.id))
  return broadcast && postOf(site, broadcast)
}
