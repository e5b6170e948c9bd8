import { MINUTE, SECOND } from '#shared/time/clock'
import type { DateOrder } from '#shared/transfer/vocabulary'
import { monthNamed } from './month-names'

const FIRST_YEAR = 1900
const LAST_YEAR = 2199
const LAST_SHORT_YEAR = 2069

const YEAR_FIRST = /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)/
const YEAR_LAST = /^(?<first>\d\d?)(?<mark>[-/.])(?<second>\d\d?)\k<mark>(?<year>\d{4}|\d\d)(?!\d)/
const COMPACT = /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/
const EAST_ASIAN = /^(?<year>\d{4})[年년] ?(?<month>\d\d?)[月월] ?(?<day>\d\d?)[日일]/
const DAY_AND_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-](?:de )?(?<month>\p{L}{3,})\.?,?[ /-](?:de )?(?<year>\d{4}|\d\d)(?![\d:])/u
const NAME_AND_DAY = /^(?<month>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/u
const DATES = [YEAR_FIRST, YEAR_LAST, COMPACT, EAST_ASIAN, DAY_AND_NAME, NAME_AND_DAY]
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
/** Seconds or milliseconds since 1970, from 2001 on. */
const UNIX_TIME = /^1\d{9}(\d{3})?$/
const TIME = /^(?:t|,? (?:at )?)(\d\d?):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(am|pm)? ?(.*)$/
const ZONE = /^(?:z|utc|gmt)?(?:([+-])([01]\d):?([0-5]\d)?)?$/

const withoutWeekday = (text: string) =>
  text.toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '')

/** The order that a date such as 25/03/2024 proves. Dots are only ever used day first. */
export function orderShownBy(text: string): DateOrder | undefined {
  const { first, second, mark } = YEAR_LAST.exec(withoutWeekday(text))?.groups ?? {}
  if (Number(second) > 12) return 'mdy'
  return Number(first) > 12 || mark === '.' ? 'dmy' : undefined
}

export function needsOrder(text: string): boolean {
  const { first, second } = YEAR_LAST.exec(withoutWeekday(text))?.groups ?? {}
  return first !== undefined && Number(first) !== Number(second) && !orderShownBy(text)
}

/** A year of two digits is the latest such year up to `latest`. */
function fullYear(written: string, latest: number): number {
  return written.length > 2 ? Number(written) : latest - ((latest - Number(written)) % 100)
}

function startOfDay(
  parts: Partial<Record<string, string>>,
  order: DateOrder | undefined,
  latestYear: number,
): number {
  const { first, second } = parts
  const day = Number(parts.day ?? (order === 'mdy' ? second : first))
  const written = parts.month ?? (order === 'mdy' ? first : second) ?? ''
  const month = /\d/.test(written) ? Number(written) - 1 : monthNamed(written)
  const year = fullYear(parts.year ?? '', latestYear)
  const date = new Date(Date.UTC(year, month, day))
  // Date would turn 31 February into a day in March.
  const exists = date.getUTCMonth() === month && date.getUTCDate() === day
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? date.getTime() : NaN
}

function zoneOffset(text: string): number {
  const match = ZONE.exec(text)
  if (!match) return NaN
  const [, sign, hours = 0, minutes = 0] = match
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE
}

function timeOfDay(text: string): number {
  if (text === '') return 0
  const [, hours, minutes, seconds = '0', half, zone = ''] = TIME.exec(text) ?? []
  if (Number(hours) > (half ? 12 : 23)) return NaN
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours)
  return (
    Math.round((hour * 60 + Number(minutes) + Number(seconds.replace(',', '.')) / 60) * MINUTE) -
    zoneOffset(zone)
  )
}

function dayAndTime(written: string, order: DateOrder | undefined, latestYear: number) {
  const text = withoutWeekday(written)
  const date = DATES.map((pattern) => pattern.exec(text)).find((match) => match !== null)
  if (!date?.groups) return undefined
  const day = startOfDay(date.groups, order ?? orderShownBy(text), latestYear)
  const time = day + timeOfDay(text.slice(date[0].length))
  return Number.isNaN(time) ? undefined : { day, time }
}

/**
 * A time without a zone is UTC. `Date.parse` is no use here: it takes this computer's zone, puts
 * the month first, and finds a date in almost any text.
 */
export function parseTime(text: string, order: DateOrder | undefined): number | undefined {
  if (UNIX_TIME.test(text)) return Number(text) * (text.length > 10 ? 1 : SECOND)
  const time = dayAndTime(text, order, LAST_SHORT_YEAR)?.time
  return time !== undefined && time >= 0 ? time : undefined
}

/** The calendar day as it was written, in whatever zone. "17/05/90" is not in the future. */
export function parseBirthday(text: string, order: DateOrder | undefined, now: number) {
  const date = dayAndTime(text, order, new Date(now).getUTCFullYear())
  return date && new Date(date.day).toISOString().slice(0, 10)
}
