import { expect, test } from 'vitest'
import { deliveryOf, newBroadcast, stateOf } from '#shared/notifications/broadcast'
import { EVERYONE } from '#shared/notifications/audience'
import { coverageOf, wordingFor } from '#shared/notifications/wording'
import { timeOfWallClock, wallClockAt } from '#shared/time/zones'

const wording = (locale, title, body = '', preview = '') => ({ locale, title, preview, body })
const wordings = [
  wording('en', 'News ', 'English text', 'English line'),
  wording('de', 'Neues', 'Deutscher Text'),
  wording('pt-BR', 'Novidades', 'Texto'),
  wording('pl', 'Nowości'),
  wording('fr', ' '),
]

test.each([
  ['de', 'Neues', '', 'Deutscher Text'],
  ['de-AT', 'Neues', '', 'Deutscher Text'],
  ['pt', 'Novidades', '', 'Texto'],
  ['pl', 'Nowości', 'English line', 'English text'],
  ['fr', 'News', 'English line', 'English text'],
  ['ja', 'News', 'English line', 'English text'],
  [null, 'News', 'English line', 'English text'],
])(
  'a reader of %s gets what there is in their language, and the rest in the default',
  (locale, title, preview, body) => {
    expect(wordingFor(wordings, 'en', locale)).toMatchObject({ title, preview, body })
  },
)

test('a translation is complete once it has all that the default language has', () => {
  const coverage = ['de', 'pl', 'fr'].map((locale) => coverageOf(wordings, 'en', locale))

  expect(coverage).toEqual(['complete', 'partial', 'empty'])
})

test.each([
  ['2026-03-28T09:00', '2026-03-28T08:00Z'],
  ['2026-03-29T09:00', '2026-03-29T07:00Z'],
  ['2026-10-25T02:30', '2026-10-25T00:30Z'],
])('%s in Berlin is %s', (wallClock, utc) => {
  expect(timeOfWallClock(wallClock, 'Europe/Berlin')).toBe(Date.parse(utc))
  expect(wallClockAt(Date.parse(utc), 'Europe/Berlin')).toBe(wallClock)
})

test('a time that summer time skips moves on an hour', () => {
  const time = timeOfWallClock('2026-03-29T02:30', 'Europe/Berlin')

  expect(wallClockAt(time, 'Europe/Berlin')).toBe('2026-03-29T03:30')
})

test.each([
  ['draft', { visibleUntil: 1 }],
  ['sending', { sentAt: 1 }],
  ['scheduled', { sentAt: 1, publishedAt: 101, visibleFrom: 101 }],
  ['active', { sentAt: 1, publishedAt: 100, visibleFrom: 100, visibleUntil: 101 }],
  ['expired', { sentAt: 1, publishedAt: 1, visibleUntil: 100 }],
  ['withdrawn', { sentAt: 1, publishedAt: 1, withdrawnAt: 2 }],
])('the badge says %s', (state, fields) => {
  expect(stateOf(newBroadcast(fields), 100)).toBe(state)
})

test('delivery is ongoing while there is no filter, unless someone chose', () => {
  const unverified = { ...EVERYONE, emailVerified: false }

  expect(deliveryOf({ delivery: null, audience: { ...EVERYONE, segmentMatch: 'any' } })).toBe(
    'ongoing',
  )
  expect(deliveryOf({ delivery: null, audience: unverified })).toBe('snapshot')
  expect(deliveryOf({ delivery: 'ongoing', audience: unverified })).toBe('ongoing')
})
