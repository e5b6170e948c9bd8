import { criteriaFor, type Audience } from '#shared/notifications/audience'
import type { Broadcast } from '#shared/notifications/broadcast'
import {
  BROADCASTS_PER_PAGE,
  MATCHES_PER_PAGE,
  type BroadcastDetail,
  type BroadcastPage,
  type broadcastQueries,
} from '#shared/notifications/broadcast-bridge'
import type { Cache } from '../cache/cache'
import type { QueryHandlers } from '../handlers'
import type { Workspace } from '../workspace'

function withFigures({ rows }: Cache, broadcast: Broadcast): BroadcastDetail {
  const counted = rows.get('broadcastStatistics', broadcast.id)
  return { broadcast, figures: counted ? { received: counted.received, read: counted.read } : null }
}

function pageOf(cache: Cache, asked: number): BroadcastPage {
  const total =
    cache.db.prepare<[], number>('select count(*) from notifications').pluck().get() ?? 0
  const page = Math.min(asked, Math.max(1, Math.ceil(total / BROADCASTS_PER_PAGE)))
  const clauses = `
    order by data ->> 'sentAt' desc nulls first, data ->> 'createdAt' desc, id
    limit ${BROADCASTS_PER_PAGE} offset ${(page - 1) * BROADCASTS_PER_PAGE}`
  const items = cache.rows
    .select('broadcast', clauses)
    .map((broadcast) => withFigures(cache, broadcast))
  return { total, page, items }
}

function criteriaNow(
  { cache, account, clock }: Workspace,
  { audience, senderEmail }: { audience: Audience; senderEmail: string | null },
) {
  const timeZone = cache.rows.get('company', account.company.id)?.timeZone ?? 'UTC'
  return criteriaFor(audience, { now: clock(), timeZone, senderEmail })
}

export const broadcastQueryHandlers: QueryHandlers<typeof broadcastQueries> = {
  'broadcasts.page': {
    reads: ['broadcast', 'broadcastStatistics'],
    run: ({ session }, { page }) => pageOf(session.workspace().cache, page),
  },

  'broadcasts.detail': {
    reads: ['broadcast', 'broadcastStatistics'],
    run({ session }, { id }) {
      const { cache } = session.workspace()
      const broadcast = cache.rows.get('broadcast', id)
      return broadcast ? withFigures(cache, broadcast) : null
    },
  },

  'audience.count': {
    reads: ['contact', 'company', 'audience'],
    run({ session }, args) {
      const workspace = session.workspace()
      return workspace.audiences.count(criteriaNow(workspace, args))
    },
  },

  'audience.page': {
    reads: ['contact', 'company', 'audience'],
    run({ session }, { page, ...args }) {
      const workspace = session.workspace()
      const offset = (page - 1) * MATCHES_PER_PAGE
      return workspace.audiences.list(criteriaNow(workspace, args), offset, MATCHES_PER_PAGE)
    },
  },
}
