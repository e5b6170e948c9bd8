import { expect, test } from 'vitest'
import { snoozePresets, snoozeTimeOf } from '#shared/tickets/snooze-presets'
import { timeOfWallClock, wallClockAt } from '#shared/time/zones'
import { refusalOf } from '../support/rule-bench'

const presetsAt = (wallClock, zone) =>
  snoozePresets(timeOfWallClock(wallClock, zone), zone).map(({ until }) => wallClockAt(until, zone))

test.each([
  ['2026-03-02T08:10', 'Asia/Tokyo', ['03-02T09:10', '03-02T15:00', '03-03T09:00', '03-09T09:00']],
  ['2026-03-28T23:30', 'Europe/Berlin', ['03-29T00:30', '03-29T09:00', '03-30T09:00']],
  ['2026-03-08T14:30', 'America/Los_Angeles', ['03-08T15:30', '03-09T09:00', '03-16T09:00']],
])('at %s in %s the presets follow that zone’s clocks', (now, zone, times) => {
  expect(presetsAt(now, zone)).toEqual(times.map((time) => `2026-${time}`))
})

test('an entered time is read in the user’s zone', () => {
  expect(snoozeTimeOf('2026-03-29T09:00', 0, 'Europe/Berlin')).toBe(Date.UTC(2026, 2, 29, 7))
})

test.each(['', '2026-03-01T09:00', '2026-02-30T09:00', '20260-03-03T09:00', '2300-01-01T09:00'])(
  'the time "%s" is refused',
  (entered) => {
    expect(refusalOf(() => snoozeTimeOf(entered, Date.UTC(2026, 2, 2), 'UTC'))).toEqual([
      { code: 'not-in-future', field: 'until' },
    ])
  },
)
