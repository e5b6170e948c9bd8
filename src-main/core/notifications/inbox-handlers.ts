import type { inboxCommands, InboxEntry, inboxQueries } from '#shared/notifications/inbox-bridge'
import type { InboxItem } from '#shared/notifications/inbox-item'
import { checkedMailStatusSchema, mailStatusSchema } from '#shared/notifications/mail-status'
import type { Cache } from '../cache/cache'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import { storedValue } from '../storage/values'

const SHOWING = `where data ->> 'visibleUntil' > cast(? as integer)`

interface Counts {
  readonly total: number
  readonly unread: number
  readonly newestNumber: number
}

function countShowing({ db }: Cache, now: number): Counts {
  const counts = db.prepare<[number], Counts>(`
    select count(*) as total,
           count(*) - count(data ->> 'readAt') as unread,
           coalesce(max(data ->> 'notificationNumber'), 0) as newestNumber
    from inbox_items ${SHOWING}`)
  return counts.get(now) ?? { total: 0, unread: 0, newestNumber: 0 }
}

/** A member's notice holds only a ticket's id, so it cannot outlive the title or give it away. */
function withTicket({ rows }: Cache, item: InboxItem): InboxEntry {
  const ticket = rows.get('ticket', String(item.notice.params.ticketId))
  return { ...item, ticket: ticket ? { id: ticket.id, title: ticket.title } : null }
}

const lastMailStatus = ({ db }: Cache) => storedValue(db, 'mail-status', checkedMailStatusSchema)

export const inboxQueryHandlers: QueryHandlers<typeof inboxQueries> = {
  'inbox.page': {
    reads: ['inboxItem', 'ticket'],
    run({ session }, { size, now, ...asked }) {
      const { cache } = session.workspace()
      const counts = countShowing(cache, now)
      const page = Math.min(asked.page, Math.max(1, Math.ceil(counts.total / size)))
      const items = cache.rows.select(
        'inboxItem',
        `${SHOWING} order by data ->> 'notificationNumber' desc limit ? offset ?`,
        ...[now, size, (page - 1) * size].map(String),
      )
      return { ...counts, page, entries: items.map((item) => withTicket(cache, item)) }
    },
  },

  'mail.status': {
    reads: [],
    run: ({ session }) => lastMailStatus(session.workspace().cache).get(),
  },
}

export const inboxCommandHandlers: CommandHandlers<typeof inboxCommands> = {
  async 'mail.check'({ session }) {
    const workspace = session.workspace()
    const answer = await workspace.askServer(mailStatusSchema, 'mail')
    const status = { ...answer, checkedAt: workspace.clock() }
    // The user may have signed out while the server was answering.
    if (workspace.cache.db.open) lastMailStatus(workspace.cache).set(status)
    return status
  },
}
