import { moveVotes } from '../roadmap/rule-steps'
import { linkName } from '../segments/segment'
import type { RuleContext } from '../sync/mutation'
import type { Contact } from './contact'
import { copyToTickets, withChanges } from './rule-steps'

/** All of `first`, and those of `second` whose key it lacks. */
function union<Item>(first: Item[], second: Item[], keyOf: (item: Item) => string): Item[] {
  const keys = new Set(first.map(keyOf))
  return [...first, ...second.filter((item) => !keys.has(keyOf(item)))]
}

function later(a: number | null, b: number | null): number | null {
  return a === null || b === null ? (a ?? b) : Math.max(a, b)
}

/** The survivor keeps what it knows, and learns the rest from the other. */
function combined(survivor: Contact, other: Contact): Contact {
  const known = Object.entries(survivor).filter(([, value]) => value !== null)
  return {
    ...withChanges(other, Object.fromEntries(known)),
    number: survivor.number,
    muted: survivor.muted || other.muted,
    info: union(survivor.info, other.info, ({ name, value }) => name || value),
    segments: union(survivor.segments, other.segments, linkName),
    lastSeenAt: later(survivor.lastSeenAt, other.lastSeenAt),
    createdAt: Math.min(survivor.createdAt, other.createdAt),
  }
}

/** For two contacts who turn out to be one person. Every id of the other leads to the survivor. */
export function mergeContacts(
  { rows, emit }: RuleContext,
  survivor: Contact,
  other: Contact,
): Contact {
  const merged = combined(survivor, other)
  // Removed first, since the survivor may take over an address that must be unique.
  rows.remove('contact', other.id)
  rows.put('contact', merged)
  for (const { id } of [other, ...rows.find('contactAlias', 'contactId', other.id)]) {
    rows.put('contactAlias', { id, contactId: merged.id })
  }
  moveVotes(rows, other.id, merged.id)
  copyToTickets(rows, merged)
  copyToTickets(rows, merged, other.id)
  emit({
    type: 'contact.merged',
    contactId: merged.id,
    formerId: other.id,
    formerNumber: other.number,
  })
  return merged
}
