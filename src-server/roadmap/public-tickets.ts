import type { Lane } from '#shared/roadmap/lanes'
import { wordsOf } from '#shared/search/words'
import { OPENING_POSITION } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow, findRows } from '../sync/row-codec'

/** The protocol's lists have no pages, so each has an end. */
export const LIST_LIMIT = 200
const SIMILAR = { among: 5000, shown: 5 }

/** One that was merged, or repeats another, is listed as that other or not at all. */
export function publicTickets(db: CompanyDatabase) {
  return db
    .selectFrom('tickets')
    .where('visibility', '=', 'public')
    .where('mergedIntoId', 'is', null)
    .where('duplicateOfId', 'is', null)
}

type Tickets = ReturnType<typeof publicTickets>

export const mostVoted = (tickets: Tickets) => tickets.orderBy('votes', 'desc')

/** Whatever the order, the newest come first among equals. */
export async function firstOf(tickets: Tickets, limit: number): Promise<Ticket[]> {
  const ordered = tickets.orderBy('createdAt', 'desc').orderBy('number', 'desc')
  return (await ordered.selectAll().limit(limit).execute()).map((row) => decodeRow('ticket', row))
}

/** `laneOf` in SQL, with each lane's order and length. */
export async function publicRoadmap(db: CompanyDatabase): Promise<Record<Lane, Ticket[]>> {
  const all = publicTickets(db)
  const unshipped = all.where('shippedAt', 'is', null)
  const undated = unshipped.where('scheduledFor', 'is', null)
  const ideas = undated
    .where('progress', '=', 'new')
    .where('classification', '=', 'feature_request')
  return {
    now: await firstOf(
      undated.where('progress', '=', 'in_progress').orderBy('plannedAt', 'desc'),
      LIST_LIMIT,
    ),
    next: await firstOf(
      unshipped.where('scheduledFor', 'is not', null).orderBy('scheduledFor'),
      LIST_LIMIT,
    ),
    shipped: await firstOf(all.where('shippedAt', 'is not', null).orderBy('shippedAt', 'desc'), 25),
    ideas: await firstOf(mostVoted(ideas), 10),
  }
}

/** The opening message of each, by the ticket's id. An imported ticket may open with a note. */
export async function descriptionsOf(db: CompanyDatabase, tickets: readonly Ticket[]) {
  if (tickets.length === 0) return new Map<string, string>()
  const openings = await db
    .selectFrom('messages')
    .select(['ticketId', 'body'])
    .where(
      'ticketId',
      'in',
      tickets.map(({ id }) => id),
    )
    .where('position', '=', OPENING_POSITION)
    .where('internal', '=', 0)
    .execute()
  return new Map(openings.map(({ ticketId, body }) => [ticketId, body]))
}

/** Cut short, so that "exports" meets "exporting". Short words of an alphabet say too little. */
function stemsOf(text: string): Set<string> {
  const words = wordsOf(text).map(({ folded }) => folded)
  return new Set(
    words
      .filter((word) => !/^[\p{sc=Latin}\p{sc=Cyrillic}]{1,2}$/u.test(word))
      .map((word) => word.slice(0, 5)),
  )
}

/** Public feature requests whose titles share words with the text. A rare word counts for more. */
export async function similarFeatures(db: CompanyDatabase, text: string): Promise<Ticket[]> {
  const features = publicTickets(db).where('classification', '=', 'feature_request')
  const candidates = await mostVoted(features)
    .select(['id', 'title'])
    .limit(SIMILAR.among)
    .execute()
  const scored = candidates.map(({ id, title }) => ({ id, stems: [...stemsOf(title)], score: 0 }))
  for (const typed of stemsOf(text)) {
    const hits = scored.filter(({ stems }) => stems.some((stem) => stem.startsWith(typed)))
    for (const hit of hits) hit.score += Math.log(1 + scored.length / hits.length)
  }
  const best = scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, SIMILAR.shown)
  const ids = best.filter(({ score }) => score >= (best[0]?.score ?? 0) / 2).map(({ id }) => id)
  return (await findRows(db, 'ticket', 'id', ids)).sort(
    (a, b) => ids.indexOf(a.id) - ids.indexOf(b.id),
  )
}
