import { PLATFORM } from '#shared/companies/platform'
import type { inboxCommands, InboxEntry, inboxQueries } from '#shared/notifications/inbox-bridge'
import { isBroadcast, type InboxItem } from '#shared/notifications/inbox-item'
import { checkedMailStatusSchema, mailStatusSchema } from '#shared/notifications/mail-status'
import type { Session } from '../accounts/session'
import type { Cache } from '../cache/cache'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import { add } from '../outbox/actions'
import { storedValue } from '../storage/values'
import type { Workspace } from '../workspace'

const SHOWING = `where data ->> 'visibleUntil' > cast(? as integer)`
const NEWEST_FIRST = `order by data ->> 'publishedAt' desc, data ->> 'notificationNumber' desc`

/** The company in use and the platform, which may be one and the same. */
const sourcesOf = (session: Session) => [...new Set([session.workspace(), session.platform()])]

function countShowing(sources: readonly Workspace[], now: number) {
  const sum = { total: 0, unread: 0 }
  for (const { cache } of sources) {
    const query = cache.db.prepare<[number], typeof sum>(`
      select count(*) as total, count(*) - count(data ->> 'readAt') as unread
      from inbox_items ${SHOWING}`)
    const counts = query.get(now)
    sum.total += counts?.total ?? 0
    sum.unread += counts?.unread ?? 0
  }
  return sum
}

/** The sort is stable, so items of the same moment keep their order from page to page. */
function newestOf(sources: readonly Workspace[], now: number, limit: number) {
  const clause = `${SHOWING} ${NEWEST_FIRST} limit ?`
  return sources
    .flatMap((source) =>
      source.cache.rows
        .select('inboxItem', clause, String(now), String(limit))
        .map((item) => ({ source, item })),
    )
    .sort((a, b) => b.item.publishedAt - a.item.publishedAt)
    .slice(0, limit)
}

/** A member's notice holds only a ticket's id, so it cannot outlive the title or give it away. */
function entryOf({ cache, companyId }: Workspace, item: InboxItem): InboxEntry {
  const ticket = cache.rows.get('ticket', String(item.notice.params.ticketId))
  return { ...item, companyId, ticket: ticket ? { id: ticket.id, title: ticket.title } : null }
}

function readAllIn(source: Workspace): void {
  const unread = source.cache.rows.select('inboxItem', `where data ->> 'readAt' is null`)
  if (unread.length === 0) return
  const upToNumber = unread.reduce((most, item) => Math.max(most, item.notificationNumber), 0)
  const broadcastIds = unread.filter(isBroadcast).map(({ id }) => id)
  add(source, { name: 'inbox.markAllRead', args: { upToNumber, broadcastIds } })
}

const lastMailStatus = ({ db }: Cache) => storedValue(db, 'mail-status', checkedMailStatusSchema)

export const inboxQueryHandlers: QueryHandlers<typeof inboxQueries> = {
  'inbox.page': {
    reads: ['inboxItem', 'ticket'],
    run({ session }, { size, now, ...asked }) {
      const sources = sourcesOf(session)
      const counts = countShowing(sources, now)
      const page = Math.min(asked.page, Math.max(1, Math.ceil(counts.total / size)))
      const shown = newestOf(sources, now, page * size).slice((page - 1) * size)
      return { ...counts, page, entries: shown.map(({ source, item }) => entryOf(source, item)) }
    },
  },

  'mail.status': {
    reads: [],
    run: ({ session }) => lastMailStatus(session.workspace().cache).get(),
  },
}

export const inboxCommandHandlers: CommandHandlers<typeof inboxCommands> = {
  'inbox.read'({ session }, { companyId, itemId }) {
    const source = companyId === PLATFORM.id ? session.platform() : session.workspace()
    add(source, { name: 'inbox.markRead', args: { itemId } })
  },

  'inbox.readAll': ({ session }) => sourcesOf(session).forEach(readAllIn),

  async 'mail.check'({ session }) {
    const workspace = session.workspace()
    const answer = await workspace.askServer(mailStatusSchema, 'mail')
    const status = { ...answer, checkedAt: workspace.clock() }
    // The user may have signed out while the server was answering.
    if (workspace.cache.db.open) lastMailStatus(workspace.cache).set(status)
    return status
  },
}
