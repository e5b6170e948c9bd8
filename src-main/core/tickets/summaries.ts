import { excerpt } from '#shared/search/highlight'
import type { SearchQuery } from '#shared/search/query'
import type { TicketSummary } from '#shared/tickets/bridge'
import { composerDraftKey, composerModes } from '#shared/tickets/drafts'
import { survivorOf } from '#shared/tickets/merge/links'
import { inOrder } from '#shared/tickets/message'
import { asOf } from '#shared/tickets/snooze'
import type { RowReader } from '../cache/tables'
import { isPending, type Entry } from '../outbox/entry'
import type { Workspace } from '../workspace'

const IN_THIS_ORDER = 'join json_each(?) as wanted on tickets.id = wanted.value order by wanted.key'

function syncMarks(
  rows: RowReader,
  entries: readonly Entry[],
): Map<string | undefined, TicketSummary['sync']> {
  const marks = new Map<string | undefined, TicketSummary['sync']>()
  for (const entry of entries) {
    const id = entry.bound?.intent.subjectId
    if (!isPending(entry)) marks.set(survivorOf(rows, id ?? '')?.id, 'stuck')
    else if (!marks.has(id)) marks.set(id, 'pending')
  }
  return marks
}

function matchingPassage(rows: RowReader, ticketId: string, query: SearchQuery) {
  for (const { body, author } of inOrder(rows.find('message', 'ticketId', ticketId))) {
    const preview = excerpt(body, query)
    if (preview !== undefined) return { preview, previewIsReply: author === 'agent' }
  }
  return undefined
}

export function summarize(
  { cache: { rows }, outbox, clock }: Workspace,
  ids: readonly string[],
  query?: SearchQuery,
): TicketSummary[] {
  const marks = syncMarks(rows, outbox.entries())
  const drafts = new Set(outbox.drafts.keys())
  const now = clock()
  return rows.select('ticket', IN_THIS_ORDER, JSON.stringify(ids)).map((ticket) => ({
    ...asOf(now, ticket),
    extra: undefined,
    ...(query && matchingPassage(rows, ticket.id, query)),
    sync: marks.get(ticket.id) ?? null,
    hasDraft: composerModes.some((mode) => drafts.has(composerDraftKey(mode, ticket.id))),
  }))
}
