import { MINUTE } from '#shared/time/clock'

export const dateOrders = ['dmy', 'mdy'] as const
export type DateOrder = (typeof dateOrders)[number]

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const FIRST_YEAR = 1970
const LAST_YEAR = 2199

const YEAR_FIRST = /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)/
const YEAR_LAST = /^(?<first>\d\d?)(?<mark>[-/.])(?<second>\d\d?)\k<mark>(?<year>\d{4}|\d\d)(?!\d)/
const DAY_AND_NAME = /^(?:[a-z]{3}, )?(?<day>\d\d?)[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4})/
const NAME_AND_DAY = /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})/
const TIME = /^(?:t|,? )(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(am|pm)? ?(.*)$/
const ZONE = /^(?:z|utc|gmt)?(?:([+-])([01]\d):?([0-5]\d)?)?$/

/** The order that a date such as 25/03/2024 proves. Dots are only ever used day first. */
export function orderShownBy(text: string): DateOrder | undefined {
  const { first, second, mark } = YEAR_LAST.exec(text)?.groups ?? {}
  if (Number(second) > 12) return 'mdy'
  return Number(first) > 12 || mark === '.' ? 'dmy' : undefined
}

export function needsOrder(text: string): boolean {
  const { first, second } = YEAR_LAST.exec(text)?.groups ?? {}
  return first !== undefined && Number(first) !== Number(second) && !orderShownBy(text)
}

function startOfDay(parts: Partial<Record<string, string>>, order: DateOrder | undefined): number {
  const { first, second } = parts
  const day = Number(parts.day ?? (order === 'mdy' ? second : first))
  const written = parts.month ?? (order === 'mdy' ? first : second) ?? ''
  const month = /\d/.test(written) ? Number(written) - 1 : MONTHS.indexOf(written.slice(0, 3))
  const year = Number(parts.year) + (parts.year?.length === 2 ? 2000 : 0)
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
  const [, hours, minutes, seconds = 0, half, zone = ''] = TIME.exec(text) ?? []
  if (Number(hours) > (half ? 12 : 23)) return NaN
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours)
  return (
    Math.round((hour * 60 + Number(minutes) + Number(seconds) / 60) * MINUTE) - zoneOffset(zone)
  )
}

/**
 * A time without a zone is UTC. `Date.parse` is no use here: it takes this computer's zone, puts
 * the month first, and finds a date in almost any text.
 */
export function parseTime(written: string, order: DateOrder | undefined): number | undefined {
  const text = written.toLowerCase().replace(/\s+/g, ' ')
  const date = [YEAR_FIRST, YEAR_LAST, DAY_AND_NAME, NAME_AND_DAY]
    .map((pattern) => pattern.exec(text))
    .find((match) => match !== null)
  if (!date?.groups) return undefined
  const time =
    startOfDay(date.groups, order ?? orderShownBy(text)) + timeOfDay(text.slice(date[0].length))
  return Number.isNaN(time) ? undefined : time
}
