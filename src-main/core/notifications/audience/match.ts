import type { Criteria, Range } from '#shared/notifications/audience'
import { linkName } from '#shared/segments/segment'
import type { Columns, Profile } from './columns'
import { dayNumber } from './traits-table'

function fits(profile: Profile, criteria: Criteria): boolean {
  const isAmong = (chosen: readonly string[], own: string | null) =>
    chosen.length === 0 || (own !== null && chosen.includes(own))
  const isAsWanted = (wanted: boolean | null, own: boolean | null) =>
    wanted === null || own === wanted
  return (
    isAmong(criteria.countries, profile.country) &&
    isAmong(criteria.languages, profile.language) &&
    isAmong(criteria.sexes, profile.sex) &&
    isAsWanted(criteria.emailVerified, profile.emailVerified) &&
    isAsWanted(criteria.phoneVerified, profile.phoneVerified)
  )
}

function fittingProfiles(columns: Columns, criteria: Criteria): Uint8Array {
  const fitting = new Uint8Array(columns.profileSpan())
  for (const [code, profile] of columns.profiles) fitting[code] = Number(fits(profile, criteria))
  return fitting
}

function fittingLinkSets(columns: Columns, { segmentGroups }: Criteria): Uint8Array {
  let fitting = new Uint8Array(columns.linkSetSpan()).fill(1)
  for (const links of segmentGroups) {
    const still = new Uint8Array(fitting.length)
    for (const link of links) {
      for (const code of columns.setsWithLink.get(linkName(link)) ?? [])
        still[code] = fitting[code] ?? 0
    }
    fitting = still
  }
  return fitting
}

// These loops run a million times for each click. They have no branch that depends on the data,
// since a processor would guess it wrong half of the time.

function markFitting(columns: Columns, profiles: Uint8Array, linkSets: Uint8Array): Uint8Array {
  const { profile, linkSet } = columns.arrays()
  const marks = new Uint8Array(columns.length())
  for (let slot = 0; slot < marks.length; slot++) {
    marks[slot] = (profiles[profile[slot] ?? 0] ?? 0) & (linkSets[linkSet[slot] ?? 0] ?? 0)
  }
  return marks
}

function keepWithin(marks: Uint8Array, column: Float64Array, [from, before]: Range<number>): void {
  for (let slot = 0; slot < marks.length; slot++) {
    const value = column[slot] ?? NaN
    marks[slot] = (marks[slot] ?? 0) & Number(value >= from) & Number(value < before)
  }
}

/** For each slot, 1 if its contact matches. The sender is not considered. */
export function markMatches(columns: Columns, criteria: Criteria): Uint8Array {
  const marks = markFitting(
    columns,
    fittingProfiles(columns, criteria),
    fittingLinkSets(columns, criteria),
  )
  const { born, registered, seen } = columns.arrays()
  if (criteria.born)
    keepWithin(marks, born, [dayNumber(criteria.born[0]), dayNumber(criteria.born[1])])
  if (criteria.registered) keepWithin(marks, registered, criteria.registered)
  if (criteria.lastSeen) keepWithin(marks, seen, criteria.lastSeen)
  return marks
}

/** For each profile's code, the number of its slots that are marked. */
export function countByProfile(columns: Columns, marks: Uint8Array): Uint32Array {
  const { profile } = columns.arrays()
  const counts = new Uint32Array(columns.profileSpan())
  for (let slot = 0; slot < marks.length; slot++) {
    const code = profile[slot] ?? 0
    counts[code] = (counts[code] ?? 0) + (marks[slot] ?? 0)
  }
  return counts
}
