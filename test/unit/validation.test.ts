import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { createTranslator } from '#shared/i18n/translate'
import { describeProblem } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { emailAddress, line, paragraphs } from '#shared/text/fields'
import { refusalOf, ruleBench } from '../support/rule-bench'

const t = createTranslator()
const complaintsAbout = (fields) =>
  refusalOf(() => ruleBench().openTicket(fields)).map((problem) => describeProblem(t, problem))
const contact = (email) => ({ contact: { newId: randomUUID(), email } })

test.each([
  ['title is required.', { title: undefined }],
  ['title is required.', { title: ' \t' }],
  ['title must be of type string.', { title: 7 }],
  ['title is too long: the limit is 255 characters.', { title: 'x'.repeat(256) }],
  ['body is required.', { body: '\r\n\r\n' }],
  ['priority must be one of: low, standard, high.', { priority: 'urgent' }],
  ['contact.email is required.', contact('')],
  ['contact.email must be an email address, such as ana@example.com.', contact('ana')],
  ['tagIds.0 is not valid.', { tagIds: ['quick'] }],
  ['tagIds takes at most 50 entries.', { tagIds: Array.from({ length: 51 }, () => randomUUID()) }],
])('bad input is answered with "%s"', (message, fields) => {
  expect(complaintsAbout(fields)).toEqual([message])
})

test('every field at fault is named once', () => {
  expect(complaintsAbout({ title: '', body: '', ...contact('') })).toEqual([
    'body is required.',
    'title is required.',
    'contact.email is required.',
  ])
})

test('a list that is too long is refused as a whole, not entry by entry', () => {
  expect(complaintsAbout({ tagIds: Array(5000).fill(0) })).toHaveLength(1)
})

test.each(['ana+shop@example.com', "o'neil@mail.example.org", 'jörg@müller.example'])(
  '%s is an email address',
  (address) => {
    expect(validate(emailAddress, address)).toBe(address)
  },
)

test.each(['a@b', 'a b@example.com', 'a@example..com', 'a\0@example.com', 'a\ud800@example.com'])(
  '%j is not an email address',
  (address) => {
    expect(refusalOf(() => validate(emailAddress, address))).toMatchObject([
      { code: 'invalid-email' },
    ])
  },
)

test('a line loses its line breaks, while paragraphs keep theirs and their indentation', () => {
  const typed = '  one\r\n    two \n'

  expect(validate(line(50), typed)).toBe('one two')
  expect(validate(paragraphs(50), typed)).toBe('  one\n    two')
})
