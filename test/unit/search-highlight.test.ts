import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { excerpt, highlight } from '#shared/search/highlight'
import { parseSearch } from '#shared/search/query'
import { awkwardText } from '../support/awkward-text'

const marked = (text, typed) =>
  highlight(text, parseSearch(typed))
    .map(({ text, hit }) => (hit ? `[${text}]` : text))
    .join('')

test.each([
  ['probleme', 'Un [Problème] de facture'],
  ['problème', 'Un [proble\u0300me] de facture'],
  ['登录', '无法[登录]账户'],
  ['ເງິນ', 'ຄືນ[ເງິນ]ໃຫ້'],
  ['ana+shop@example.com', 'From [ana+shop@example.com], not ana'],
  ['refu', '[Refund] the [refused] prerefund'],
  ['"credit card"', 'A card, a [credit card]'],
  ['"a b" "b c"', '[a b][ c]'],
  ['*', '2 [*] 3'],
  ['late -', 'Too [late] - sorry'],
  ['#4507', 'See #[4507]'],
  ['', 'Nothing'],
])('a search for %s is marked as %s', (typed, expected) => {
  expect(marked(expected.replace(/[[\]]/g, ''), typed)).toBe(expected)
})

test('only a query that is a number and nothing else names a ticket', () => {
  const numbers = ['4507', ' #4507 ', '4507 x', '45.07', '9'.repeat(20)].map(parseSearch)

  expect(numbers.map(({ number }) => number)).toEqual([4507, 4507, null, null, null])
})

test('an excerpt is one line that begins with a whole word just before the match', () => {
  const query = parseSearch('gearbox')

  expect(excerpt('The gearbox\n\nrattles', query)).toBe('The gearbox rattles')
  expect(excerpt('Unfortunately, our new gearbox rattles', query)).toBe('…our new gearbox rattles')
  expect(excerpt('Nothing of the kind', query)).toBeUndefined()
})

test('an excerpt is never cut in the middle of a character', () => {
  expect(excerpt(`gearbox: ${'👍'.repeat(100)}`, parseSearch('gearbox'))).toMatch(/👍$/u)
})

test('whatever is typed, the segments join to the text, and the excerpt has a match', async () => {
  const property = fc.property(awkwardText, awkwardText, awkwardText, (before, typed, after) => {
    const text = before + typed + after
    const query = parseSearch(typed)
    const segments = highlight(text, query)

    expect(segments.map((segment) => segment.text).join('')).toBe(text)
    expect(segments.filter((segment) => segment.text === '')).toEqual([])
    expect(excerpt(text, query) !== undefined).toBe(segments.some(({ hit }) => hit))
  })
  await fc.assert(property, { seed: 7, numRuns: 2000 })
})
