import type { DailyStatistics, Highlight, Work } from '#shared/statistics/entities'
import { hasTag } from '#shared/tickets/ticket-tags'
import { readCompany } from '../companies/read-company'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyStore } from '../database/store'
import { findRows } from '../sync/row-codec'
import { calendarOf, type Calendar } from './calendar'
import { inChunks } from './chunks'
import { readHistories, type History } from './read-histories'
import { NO_TICKETS, saveDays } from './save-days'
import { firstReplyOf, turnsOf } from './ticket-history'

const TICKETS_PER_CHUNK = 250
const VOTES_PER_CHUNK = 2000
const HIGHLIGHTS = 8

function createLedger(dayOf: Calendar) {
  const days = new Map<string, Pick<DailyStatistics, keyof typeof NO_TICKETS>>()
  const works = new Map<string, Work>()

  function dayAt(time: number) {
    const id = dayOf(time)
    const day = days.get(id) ?? { ...NO_TICKETS, work: [] }
    days.set(id, day)
    return day
  }

  function workAt(time: number, agentId: string | null, categoryIds: string[]): Work {
    const key = [dayOf(time), agentId, ...categoryIds].join()
    const known = works.get(key)
    if (known) return known
    const counts = { created: 0, resolved: 0, reopened: 0 }
    const work = { agentId, categoryIds, ...counts, firstReplies: [], resolutions: [] }
    works.set(key, work)
    dayAt(time).work.push(work)
    return work
  }

  return { days, dayAt, workAt }
}

type Ledger = ReturnType<typeof createLedger>

function enter(ledger: Ledger, ticket: History, categoryIds: string[], memberIds: Set<string>) {
  const { assigneeId, createdAt, steps } = ticket
  ledger.workAt(createdAt, assigneeId, categoryIds).created++
  ledger.dayAt(createdAt).backlogChange++

  for (const { kind, at, duration } of turnsOf(ticket, steps)) {
    const work = ledger.workAt(at, assigneeId, categoryIds)
    work[kind]++
    if (duration !== undefined) work.resolutions.push(duration)
    ledger.dayAt(at).backlogChange += kind === 'resolved' ? -1 : 1
  }

  const reply = firstReplyOf(ticket, steps)
  if (!reply) return
  const agentId = reply.authorId && memberIds.has(reply.authorId) ? reply.authorId : assigneeId
  ledger.workAt(reply.at, agentId, categoryIds).firstReplies.push(reply.duration)
}

function withHighlights(
  { features, bugs }: Record<'features' | 'bugs', Highlight[]>,
  tickets: readonly History[],
) {
  const classified = (wanted: History['classification']) =>
    tickets
      .filter(({ classification }) => classification === wanted)
      .map(({ id, number, votes, status, createdAt }) => {
        return { id, number, votes, isResolved: status === 'resolved', createdAt }
      })
  return {
    features: [...features, ...classified('feature_request').filter(({ votes }) => votes > 0)]
      .sort((a, b) => b.votes - a.votes || a.number - b.number)
      .slice(0, HIGHLIGHTS),
    bugs: [...bugs, ...classified('bug')]
      .sort((a, b) => b.createdAt - a.createdAt || b.number - a.number)
      .slice(0, HIGHLIGHTS),
  }
}

async function enterVotes(db: CompanyDatabase, ledger: Ledger): Promise<void> {
  const chunks = inChunks<{ id: string; createdAt: number }>(VOTES_PER_CHUNK, (last, size) =>
    db
      .selectFrom('votes')
      .select(['id', 'createdAt'])
      .where('id', '>', last?.id ?? '')
      .orderBy('id')
      .limit(size)
      .execute(),
  )
  for await (const votes of chunks) {
    for (const { createdAt } of votes) ledger.dayAt(createdAt).votes++
  }
}

/** Everything is counted anew, since a reassignment or an erasure changes days long past. */
export async function countTickets(company: CompanyStore): Promise<void> {
  const { db } = company
  const ledger = createLedger(calendarOf((await readCompany(db)).timeZone))
  const categories = await findRows(db, 'tag', 'kind', ['category'])
  categories.sort((a, b) => a.id.localeCompare(b.id))
  const members = await db.selectFrom('members').select('id').execute()
  const memberIds = new Set(members.map(({ id }) => id))
  let highlights = withHighlights({ features: [], bugs: [] }, [])

  const chunks = inChunks<History>(TICKETS_PER_CHUNK, (last, size) =>
    company.snapshot((state) => readHistories(state, last?.number ?? 0, size)),
  )
  for await (const tickets of chunks) {
    for (const ticket of tickets) {
      const categoryIds = categories.filter((tag) => hasTag(ticket, tag)).map(({ id }) => id)
      enter(ledger, ticket, categoryIds, memberIds)
    }
    highlights = withHighlights(highlights, tickets)
  }
  await enterVotes(db, ledger)

  if (highlights.features.length + highlights.bugs.length > 0) {
    ledger.dayAt(company.clock()).highlights = highlights
  }
  await saveDays(company, ledger.days, NO_TICKETS)
}
