import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { toCsv } from '#shared/transfer/csv'
import { addDays, rangeBefore, rangeSchema, weeksOf } from '#shared/statistics/range'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import { createFormats } from '../../src-renderer/i18n/formats'
import { calendarOf } from '../../src-server/statistics/calendar'
import { firstReplyOf } from '../../src-server/statistics/ticket-history'
import { documented } from '../support/limits'

test('an export is inert in a spreadsheet, and Excel knows it for UTF-8', () => {
  const names = ['=1+1', '+1', '-1', '@A1', '\t=1', 'a;=1', 'say "hi",\nbye', '田中']

  const csv = toCsv([names, [-3, 0.5, null]])

  expect(csv).toMatch(/^\uFEFF.*"a;=1".*\r\n$/s)
  expect(parse(csv, { bom: true, relax_column_count: true })).toEqual([
    ["'=1+1", "'+1", "'-1", "'@A1", "'\t=1", 'a;=1', 'say "hi",\nbye', '田中'],
    ['-3', '0.5', ''],
  ])
})

test.each(['America/Santiago', 'Europe/London', 'Asia/Kathmandu', 'Pacific/Kiritimati'])(
  'the calendar agrees with Intl on the day in %s',
  (timeZone) => {
    const [dayOf, format] = [calendarOf(timeZone), new Intl.DateTimeFormat('sv', { timeZone })]
    const times = Array.from({ length: 365 * 24 }, (_, hour) => Date.UTC(2026, 0) + hour * HOUR)
    expect(times.filter((time) => dayOf(time) !== format.format(time))).toEqual([])
  },
)

test('a range is compared with as many days before it, and its trend has whole weeks', () => {
  const range = { from: '2026-03-01', to: '2026-03-10' }
  expect(rangeBefore(range)).toEqual({ from: '2026-02-19', to: '2026-02-28' })
  expect(weeksOf(range)).toEqual([
    { from: '2026-02-25', to: '2026-03-03' },
    { from: '2026-03-04', to: '2026-03-10' },
  ])
})

test.each([
  ['2026-03-02', '2026-03-01', 'to'],
  ['2026-02-30', '2026-03-05', 'from'],
  ['2026-03-01', '', 'to'],
  ['2000-01-01', '2026-01-01', 'to'],
])('the range from "%s" to "%s" is refused at "%s"', (from, to, field) => {
  expect(rangeSchema.safeParse({ from, to }).error.issues[0].path).toEqual([field])
})

test('a range may be as long as the manual says, and a longer one is told why not', () => {
  const { limit, code } = documented('Range of statistics')
  const range = (days) => ({ from: '2010-01-01', to: addDays('2010-01-01', days - 1) })

  expect(rangeSchema.safeParse(range(limit)).success).toBe(true)
  expect(rangeSchema.safeParse(range(limit + 1)).error.issues).toMatchObject([{ message: code }])
})

test('where an agent opened the ticket, the wait for a reply begins when the customer writes', () => {
  const steps = ['agent', 'contact', 'contact', 'agent'].map((author, position) => ({
    author,
    position,
    createdAt: position * HOUR,
  }))
  expect(firstReplyOf({ source: 'console' }, steps)).toMatchObject({ duration: 2 * HOUR })
  expect(firstReplyOf({ source: 'console' }, steps.slice(0, 1))).toBeUndefined()
})

test('a duration is rounded to two units, and never says 60 minutes or 24 hours', () => {
  const { duration } = createFormats('en', () => 0)
  const lengths = [0, MINUTE - 1, HOUR - 1, 200 * MINUTE, DAY - 1, 2 * DAY + 4 * HOUR]
  expect(lengths.map(duration)).toEqual(['0s', '1m', '1h', '3h 20m', '1d', '2d 4h'])
})
