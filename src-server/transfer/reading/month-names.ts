import { dictionary, NAMING_LANGUAGES } from './words'

const MONTHS = Array.from({ length: 12 }, (_, month) => month)

function namesIn(language: string, style: 'long' | 'short') {
  // With a day beside it, a month has the case that it takes in a date: "marca", not "marzec".
  const format = new Intl.DateTimeFormat(language, {
    day: 'numeric',
    month: style,
    timeZone: 'UTC',
  })
  return MONTHS.map((month) => {
    const parts = format.formatToParts(Date.UTC(2000, month, 1))
    return [parts.find(({ type }) => type === 'month')?.value ?? '', month] as const
  })
}

const monthOf = dictionary(() => [
  ['Sept', 8],
  ['Mrz', 2],
  ...NAMING_LANGUAGES.flatMap((language) => [
    ...namesIn(language, 'long'),
    ...namesIn(language, 'short'),
  ]),
])

/** January is 0, and what is no month NaN. */
export function monthNamed(name: string): number {
  return monthOf(name) ?? NaN
}
