import type { Contact } from '#shared/contacts/contact'
import type { Segment } from '#shared/segments/segment'
import { DAY } from '#shared/time/clock'
import type { Random } from '../random'

/** A value stands here as often as it should be drawn. */
const DRAWS = {
  plan: ['starter', 'starter', 'starter', 'growth', 'growth', 'wholesale'],
  role: ['owner', 'owner', 'manager', 'bookkeeper', 'warehouse'],
  channel: ['shop', 'shop', 'web', 'web', 'trade', 'market'],
}

export const demoSegments: readonly Pick<Segment, 'identifier' | 'values' | 'allowNewValues'>[] =
  Object.entries(DRAWS).map(([identifier, values]) => ({
    identifier,
    values: [...new Set(values)],
    allowNewValues: identifier === 'channel',
  }))

/** What the host app would report about a user. Like a real one, it does not know everything. */
export function profileOf(
  index: number,
  joinedAt: number,
  now: number,
  random: Random,
): Partial<Contact> {
  const birthYear = new Date(now).getUTCFullYear() - random.between(19, 72)
  const birthDate = new Date(Date.UTC(birthYear, 0, random.between(1, 365)))
    .toISOString()
    .slice(0, 10)
  const away = Math.floor(random.fraction() ** 4 * (now - joinedAt))
  return {
    externalId: `u_${10_000 + index}`,
    birthDate: random.chance(0.6) ? birthDate : null,
    registeredAt: joinedAt,
    lastSeenAt: Math.max(joinedAt, now - away - (away % DAY)),
    emailVerified: random.chance(0.93),
    phoneVerified: random.chance(0.7) ? random.chance(0.6) : null,
    muted: random.chance(0.04),
    info: [{ name: 'Locations', value: String(random.pick([1, 1, 1, 1, 2, 2, 3, 5])) }],
    segments: Object.entries(DRAWS).map(([segment, values]) => ({
      segment,
      value: random.pick(values),
    })),
  }
}
