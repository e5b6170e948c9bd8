import type { Contact } from '#shared/contacts/contact'
import type { Criteria } from '#shared/notifications/audience'
import type { AudienceCount, Tally } from '#shared/notifications/broadcast-bridge'
import type { Cache } from '../../cache/cache'
import type { Touch } from '../../changes'
import { createColumns } from './columns'
import { countByProfile, markMatches } from './match'
import type { Traits } from './traits-table'

/** Read for one query. Other queries get their turn between two of these. */
const ROWS_AT_ONCE = 25_000

function tally<Group extends { count: number }>(
  groups: readonly Group[],
  codeOf: (group: Group) => string | null,
): Tally {
  const counts = new Map<string | null, number>()
  for (const group of groups)
    counts.set(codeOf(group), (counts.get(codeOf(group)) ?? 0) + group.count)
  return [...counts].map(([code, count]) => ({ code, count })).sort((a, b) => b.count - a.count)
}

const sum = (groups: readonly { count: number }[]) =>
  groups.reduce((all, { count }) => all + count, 0)

/** Counts audiences in memory. Nothing is loaded until the first one is asked for. */
export function createAudienceIndex({ db, rows }: Cache, touch: Touch) {
  const columns = createColumns()
  const changesAfter = db
    .prepare<[number], Traits>(
      `select * from contact_traits where seq > ? order by seq limit ${ROWS_AT_ONCE}`,
    )
    .raw()
  const keyOf = db.prepare<[string], number>('select key from contact_list where id = ?').pluck()
  const idOf = db.prepare<[number], string>('select id from contact_list where key = ?').pluck()
  let lastSeq = 0

  /** Says whether there is more. The live query that asked is then told to ask again. */
  function catchUp(): boolean {
    const changes = changesAfter.all(lastSeq)
    for (const traits of changes) columns.put(traits)
    lastSeq = changes.at(-1)?.[0] ?? lastSeq
    if (changes.length < ROWS_AT_ONCE) return false
    touch('audience')
    return true
  }

  function marksFor(criteria: Criteria): Uint8Array {
    const marks = markMatches(columns, criteria)
    const [sender] = criteria.senderEmail ? rows.find('contact', 'email', criteria.senderEmail) : []
    const slot = sender && columns.slotOf(keyOf.get(sender.id) ?? NaN)
    if (slot !== undefined) marks[slot] = 0
    return marks
  }

  return {
    count(criteria: Criteria): AudienceCount {
      const isLoading = catchUp()
      const counts = countByProfile(columns, marksFor(criteria))
      const groups = [...columns.profiles]
        .filter(([code]) => counts[code])
        .map(([code, profile]) => ({ profile, count: counts[code] ?? 0 }))
      return {
        isLoading,
        size: sum(groups),
        total: columns.population(),
        muted: sum(groups.filter(({ profile }) => profile.muted)),
        languages: tally(groups, ({ profile }) => profile.language),
        countries: tally(groups, ({ profile }) => profile.country),
      }
    },

    /** Roughly the newest first. */
    list(criteria: Criteria, offset: number, limit: number): Contact[] {
      catchUp()
      const marks = marksFor(criteria)
      const keys: number[] = []
      for (let slot = marks.length - 1; slot >= 0 && keys.length < offset + limit; slot--) {
        if (marks[slot]) keys.push(columns.arrays().key[slot] ?? NaN)
      }
      return keys.slice(offset).flatMap((key) => rows.get('contact', idOf.get(key) ?? '') ?? [])
    },
  }
}
