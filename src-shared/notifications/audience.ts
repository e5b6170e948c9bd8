import { z } from 'zod'
import { sexes } from '../contacts/contact'
import { countryField, languageOf, localeField } from '../i18n/locales'
import { identifierField, VALUE_LIMIT, valueField } from '../segments/segment'
import { DAY } from '../time/clock'
import { dayAt, startOfDay } from '../time/zones'

export const AGES = { youngest: 16, oldest: 100 }
export const registrationPeriods = ['today', 'this-month', 'this-year'] as const
export const activities = ['active', 'inactive'] as const
export const segmentMatches = ['all', 'any'] as const

const ACTIVE_PERIOD = 30 * DAY
const age = z.int().min(AGES.youngest).max(AGES.oldest)

/** An empty list, or null, is no filter. */
export const audienceSchema = z.object({
  countries: z.array(countryField).max(300),
  languages: z.array(localeField.overwrite(languageOf)).max(300),
  sexes: z.array(z.enum(sexes)).max(sexes.length),
  minAge: age.nullable(),
  maxAge: age.nullable(),
  registered: z.enum(registrationPeriods).nullable(),
  activity: z.enum(activities).nullable(),
  emailVerified: z.boolean().nullable(),
  phoneVerified: z.boolean().nullable(),
  /** Within one segment, any of its chosen values will do. */
  segments: z.array(z.object({ segment: identifierField, value: valueField })).max(VALUE_LIMIT),
  segmentMatch: z.enum(segmentMatches),
})

export type Audience = z.infer<typeof audienceSchema>

export const EVERYONE: Audience = {
  countries: [],
  languages: [],
  sexes: [],
  minAge: null,
  maxAge: null,
  registered: null,
  activity: null,
  emailVerified: null,
  phoneVerified: null,
  segments: [],
  segmentMatch: 'all',
}

export function isEveryone(audience: Audience): boolean {
  return Object.entries(audience).every(
    ([name, value]) =>
      name === 'segmentMatch' || value === null || (Array.isArray(value) && value.length === 0),
  )
}

/** From its first value up to, but not including, its second. */
export type Range<Value> = readonly [from: Value, before: Value]

/**
 * An audience at one moment, with every relative term settled. The console's columns and the
 * server's SQL both start from this, and a contact who lacks an attribute passes no test of it.
 */
export interface Criteria extends Pick<
  Audience,
  'countries' | 'languages' | 'sexes' | 'emailVerified' | 'phoneVerified'
> {
  /** Calendar days, which compare as text. */
  readonly born: Range<string> | null
  readonly registered: Range<number> | null
  readonly lastSeen: Range<number> | null
  /** A contact needs one link from each of these lists. */
  readonly segmentGroups: readonly Audience['segments'][]
  /** The contact who has this address is left out. */
  readonly senderEmail: string | null
}

interface Occasion {
  readonly now: number
  /** The company's, in which days, months and years begin. */
  readonly timeZone: string
  readonly senderEmail: string | null
}

function birthDays({ minAge, maxAge }: Audience, { now, timeZone }: Occasion): Criteria['born'] {
  if (minAge === null && maxAge === null) return null
  const firstDayTooYoungFor = (years: number) =>
    dayAt(now, timeZone).subtract({ years }).add({ days: 1 }).toString()
  return [
    firstDayTooYoungFor((maxAge ?? AGES.oldest) + 1),
    firstDayTooYoungFor(minAge ?? AGES.youngest),
  ]
}

function registrationTimes({ registered }: Audience, { now, timeZone }: Occasion) {
  if (registered === null) return null
  const today = dayAt(now, timeZone)
  const [first, length] = (
    {
      today: [today, { days: 1 }],
      'this-month': [today.set({ day: 1 }), { months: 1 }],
      'this-year': [today.set({ month: 1, day: 1 }), { years: 1 }],
    } as const
  )[registered]
  return [startOfDay(first, timeZone), startOfDay(first.add(length), timeZone)] as const
}

function lastSeenTimes({ activity }: Audience, { now }: Occasion): Criteria['lastSeen'] {
  if (activity === null) return null
  const border = now - ACTIVE_PERIOD
  return activity === 'active' ? [border, Number.MAX_SAFE_INTEGER] : [0, border]
}

function segmentGroups({ segments, segmentMatch }: Audience): Criteria['segmentGroups'] {
  if (segments.length === 0) return []
  if (segmentMatch === 'any') return [segments]
  const identifiers = new Set(segments.map(({ segment }) => segment))
  return [...identifiers].map((name) => segments.filter(({ segment }) => segment === name))
}

export function criteriaFor(audience: Audience, occasion: Occasion): Criteria {
  const { countries, languages, sexes, emailVerified, phoneVerified } = audience
  return {
    countries,
    languages,
    sexes,
    emailVerified,
    phoneVerified,
    born: birthDays(audience, occasion),
    registered: registrationTimes(audience, occasion),
    lastSeen: lastSeenTimes(audience, occasion),
    segmentGroups: segmentGroups(audience),
    senderEmail: occasion.senderEmail,
  }
}
