import { expect, test } from 'vitest'
import { detailsInWords } from '#shared/activity/wording'
import { createTranslator } from '#shared/i18n/translate'

const t = createTranslator()
const NINE = '2026-03-28T09:00:00.000Z'
const changing = (name, before, after) => ({ changes: [{ name, before, after }], properties: [] })

test.each([
  ['snooze', null, 'reply', 'Snoozed until: none → the customer replies'],
  ['snooze', NINE, null, 'Snoozed until: 09:00 → none'],
  ['locked', 'false', 'true', 'Locked: No → Yes'],
  ['visibility', 'private', 'public', 'Visibility: Private → Public'],
  ['classification', 'task', 'feature_request', 'Classification: Task → Feature request'],
  ['title', 'true', NINE, `Title: true → ${NINE}`],
])('a change of %s from %s to %s is told in words', (name, before, after, words) => {
  expect(detailsInWords(t, changing(name, before, after), (iso) => iso.slice(11, 16))).toBe(words)
})

test('a file keeps the exact time', () => {
  expect(detailsInWords(t, changing('snooze', null, NINE))).toContain(NINE)
})
