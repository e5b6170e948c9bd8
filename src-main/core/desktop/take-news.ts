import { z } from 'zod'
import type { NewsItem } from '#shared/desktop/news'
import { survivorOf } from '#shared/tickets/merge/links'
import { OPENING_POSITION } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import { HOUR } from '#shared/time/clock'
import { storedValue } from '../storage/values'
import type { Workspace } from '../workspace'

const LONG_ABSENCE = HOUR
const NOTICE_KINDS = new Map<string, NewsItem['kind']>([
  ['ticket_assigned', 'assigned'],
  ['ticket_mentioned', 'mentioned'],
])
const ARRIVED = 'version > cast(? as integer) and version <= cast(? as integer)'
const markSchema = z.object({ version: z.int(), at: z.number() })

/** The versions after the first, up to the second. */
type Span = readonly [string, string]

function itemAbout({ companyId }: Workspace, { id, number, title }: Ticket) {
  return { companyId, ticketId: id, number: Number(number), title }
}

function notices(workspace: Workspace, span: Span): NewsItem[] {
  const { rows } = workspace.cache
  return rows
    .select('inboxItem', `where ${ARRIVED} and data ->> 'readAt' is null order by version`, ...span)
    .flatMap(({ notice: { key, params } }) => {
      const kind = NOTICE_KINDS.get(key)
      const ticket = kind && survivorOf(rows, String(params.ticketId))
      return ticket ? [{ ...itemAbout(workspace, ticket), kind, name: String(params.name) }] : []
    })
}

/** One for each ticket that still waits, and is the user's own or nobody's but answered by them. */
function replies(workspace: Workspace, span: Span): NewsItem[] {
  const { rows } = workspace.cache
  const me = workspace.account.user.id
  const hasMyAnswer = ({ id }: Ticket) =>
    rows.find('message', 'ticketId', id).some((one) => one.authorId === me && !one.internal)
  const clauses = `
    where id in (
      select data ->> 'ticketId' from messages
      where ${ARRIVED} and data ->> 'author' = 'contact' and data ->> 'position' > ${OPENING_POSITION}
    ) and data ->> 'status' = 'wait-moderator' and coalesce(data ->> 'assigneeId', ?) = ?`
  return rows
    .select('ticket', clauses, ...span, me, me)
    .filter((ticket) => ticket.assigneeId === me || hasMyAnswer(ticket))
    .map((ticket) => ({
      ...itemAbout(workspace, ticket),
      kind: 'replied',
      name: ticket.contactName ?? ticket.contactEmail,
    }))
}

/**
 * What has arrived since the last call. The mark is kept in the cache, so a restart repeats
 * nothing, and a first download, which finds no mark, has no news.
 */
export function takeNews(workspace: Workspace): { items: NewsItem[]; wasAway: boolean } {
  const { cache, clock } = workspace
  const stored = storedValue(cache.db, 'news-mark', markSchema)
  const mark = stored.get()
  const version = cache.cursors.get('tickets')?.completed ?? null
  stored.set(version === null ? null : { version, at: clock() })
  if (!mark || version === null || version <= mark.version) return { items: [], wasAway: false }
  const span = [String(mark.version), String(version)] as const
  return {
    items: [...notices(workspace, span), ...replies(workspace, span)],
    wasAway: clock() - mark.at >= LONG_ABSENCE,
  }
}
