import { expect, test } from 'vitest'
import { parseTime } from '../../../src-server/tickets/import/creation-time'

test.each([
  ['2024-03-25', '2024-03-25T00:00:00Z'],
  ['2024-03-25T14:30:15.250Z', '2024-03-25T14:30:15.250Z'],
  ['2024/3/25 14:30:00 +0530', '2024-03-25T09:00:00Z'],
  ['2024-03-25 14:30:00 UTC', '2024-03-25T14:30:00Z'],
  ['01.02.2024 09:05', '2024-02-01T09:05:00Z'],
  ['3/25/24 12:10 AM', '2024-03-25T00:10:00Z'],
  ['Mon, 25 Mar 2024 14:30:00 -0700', '2024-03-25T21:30:00Z'],
  ['March 25, 2024 2:30 pm', '2024-03-25T14:30:00Z'],
])('%s is read as %s', (text, time) => {
  expect(parseTime(text, undefined)).toBe(Date.parse(time))
})

test.each([
  '2024-02-31',
  '2024-03-25 24:30',
  '2024-03-25 14:30 CST',
  '0001-01-01',
  'room 12',
  '45376',
])('%s is not taken for a time', (text) => expect(parseTime(text, undefined)).toBeUndefined())
