import { originalOf } from '#shared/tickets/merge/links'
import { OPENING_POSITION } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import type { Cache } from '../cache/cache'
import { likeness, wordingOf, type Wording } from './likeness'
import { wordSampler, type WordSample } from './word-samples'

const SHOWN = 5
const COMPARED = 24
const OF_CONTACT = 8
const LEAST_LIKENESS = 0.4
/** People repeat themselves more often than they repeat each other. */
const SAME_CONTACT = 0.15
/** Among equals, the one that is still open or has the votes is the better one to merge with. */
const TIE_BREAK = 0.02
/** A word that few tickets have is more likely a name or a slip than a subject. */
const FEW = 2

function wordingReader({ db }: Cache) {
  const opening = db
    .prepare<[string], string>(
      `select data ->> 'body' from messages
       where data ->> 'ticketId' = ? and data ->> 'position' = ${OPENING_POSITION}`,
    )
    .pluck()
  return ({ id, title }: Ticket) => wordingOf(title, opening.get(id) ?? '')
}

/** Each word gives its newest tickets. The rarest words together reach older ones. */
function sampleIndex({ db }: Cache, { title, opening }: Wording) {
  const sample = wordSampler(db)
  const byWord = new Map([...new Set([...title, ...opening])].map((one) => [one, sample([one])]))
  const rarity = (word: string) => byWord.get(word)?.rarity ?? 0
  const rarest = (words: readonly string[], count: number) =>
    words
      .filter((word) => (byWord.get(word)?.keys.length ?? 0) >= FEW)
      .sort((a, b) => rarity(b) - rarity(a))
      .slice(0, count)
  const groups = [
    rarest(title, 3),
    rarest(opening, 3),
    [...rarest(title, 2), ...rarest(opening, 2)],
  ]
  const together = groups.map((words) => ({
    keys: sample(words).keys,
    rarity: words.reduce((sum, word) => sum + rarity(word), 0),
  }))
  return { rarity, samples: [...byWord.values(), ...together] }
}

function mostPromising({ db, rows }: Cache, samples: readonly WordSample[]): Ticket[] {
  const scores = new Map<number, number>()
  for (const { keys, rarity } of samples) {
    for (const key of keys) scores.set(key, (scores.get(key) ?? 0) + rarity)
  }
  const best = [...scores].sort(([, a], [, b]) => b - a).slice(0, COMPARED)
  const idOf = db.prepare<[number], string>('select id from ticket_list where key = ?').pluck()
  return best.flatMap(([key]) => rows.get('ticket', idOf.get(key) ?? '') ?? [])
}

/** The newest first. */
export function latestOfContact({ rows }: Cache, { contactId }: Ticket): Ticket[] {
  const clauses = `where data ->> 'contactId' = ? and data ->> 'mergedIntoId' is null
    order by data ->> 'createdAt' desc limit ${OF_CONTACT}`
  return rows.select('ticket', clauses, contactId)
}

/** The index proposes a few, and their titles and opening messages decide. */
export function similarTickets(cache: Cache, ticket: Ticket): Ticket[] {
  const readWording = wordingReader(cache)
  const own = readWording(ticket)
  const { rarity, samples } = sampleIndex(cache, own)
  const proposed = [...mostPromising(cache, samples), ...latestOfContact(cache, ticket)]
  const originalIdOf = ({ id, duplicateOfId }: Ticket) =>
    duplicateOfId === null ? id : originalOf(cache.rows, id)?.id
  const scoreOf = (other: Ticket) =>
    likeness(own, readWording(other), rarity) +
    SAME_CONTACT * Number(other.contactId === ticket.contactId) +
    TIE_BREAK * (Number(other.status !== 'resolved') + Number(other.votes > 0))

  return [...new Map(proposed.map((other) => [other.id, other])).values()]
    .filter((other) => originalIdOf(other) !== originalIdOf(ticket))
    .map((other) => ({ other, score: scoreOf(other) }))
    .filter(({ score }) => score >= LEAST_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, SHOWN)
    .map(({ other }) => other)
}
