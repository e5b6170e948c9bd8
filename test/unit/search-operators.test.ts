import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { clausesOf } from '#shared/search/clauses'
import { operators, splitSearch, textQueryOf, writeTerm } from '#shared/search/operators'
import { parseSearch } from '#shared/search/query'
import { suggest } from '#shared/search/suggestions'
import { awkwardText } from '../support/awkward-text'

const labels = ['on hold', 'C#', 'C++', '27" screen', '🔥', 'Größe', 'a:b', 'on']
const vocabulary = {
  memberId: 'marta',
  members: [
    { id: 'marta', name: 'Marta Kowal', email: 'marta@example.com' },
    { id: 'mario', name: 'Mario Rossi', email: 'mario@example.com' },
  ],
  tags: labels.map((name) => ({ id: name, kind: 'label', name })),
}

const termsOf = (text) =>
  splitSearch(text).terms.map(({ operator, value, negated }) => ({ operator, value, negated }))
const meaning = (text) => clausesOf(text, vocabulary).clauses.flatMap(({ anyOf }) => anyOf)
/** The caret is at the bar, or at the end. */
function offered(typed) {
  const text = typed.replace('|', '')
  const caret = typed.includes('|') ? typed.indexOf('|') : text.length
  return suggest(text, caret, vocabulary).map((suggestion) => suggestion.text)
}

const fragments = [...operators.map((name) => `${name}:`), '-', '"', '“', ' ', ':', 'on', 'me']
const anySearch = fc
  .array(fc.oneof(fc.constantFrom(...fragments), awkwardText), { maxLength: 12 })
  .map((parts) => parts.join(''))

test('written terms are read back, in any order among words and phrases', async () => {
  const term = fc.record({
    operator: fc.constantFrom(...operators),
    value: awkwardText.map((text) => text.replace(/["“”„]/g, '').trim()),
    negated: fc.boolean(),
  })
  const word = fc.constantFrom('refund', 'http://x', '"status:open now"', 'xlabel:a', '12:30', '-')
  const property = fc.property(fc.array(fc.oneof(term, word)), (parts) => {
    const text = parts.map((part) => (part.operator ? writeTerm(part) : part)).join(' ')

    expect(termsOf(text)).toEqual(parts.filter((part) => part.operator))
    expect(splitSearch(text).words).toBe(parts.filter((part) => !part.operator).join(' '))
  })

  await fc.assert(property, { seed: 1, numRuns: 500 })
})

test('any text can be read, and none of it is lost', async () => {
  const letters = (text) => text.replace(/\s/g, '').split('').sort()
  const property = fc.property(anySearch, fc.nat(), (text, place) => {
    const { terms, words } = splitSearch(text)
    const written = terms.map(({ start, end }) => text.slice(start, end))

    expect(letters(words + written.join(''))).toEqual(letters(text))
    expect(clausesOf(text, vocabulary).doubts.length).toBeLessThanOrEqual(terms.length)
    for (const suggestion of suggest(text, place % (text.length + 1), vocabulary)) {
      expect(suggestion.caret).toBeLessThanOrEqual(suggestion.text.length)
    }
  })

  await fc.assert(property, { seed: 1, numRuns: 1000 })
})

test.each(['http://x', 'Re: invoice', 'mystatus:open', '"label:quick"', '#4507'])(
  '%s is only text',
  (text) => {
    expect(termsOf(text)).toEqual([])
    expect(textQueryOf(text)).toEqual(parseSearch(text))
  },
)

test.each([
  ['LABEL:"On Hold"', 'on hold'],
  ['label:“on hold”', 'on hold'],
  ['label:"on hold', 'on hold'],
  ['label:on-hold', 'on hold'],
  ['label:on', 'on'],
  ['label:c#', 'C#'],
  ['label:grosse', 'Größe'],
  ['label:hol', 'on hold'],
])('%s means the label %s', (text, name) => {
  expect(meaning(text)).toEqual([{ tagIds: [name] }])
})

test('each suggested label means that label and no other', () => {
  expect(offered('label:').map(meaning)).toEqual(labels.map((name) => [{ tagIds: [name] }]))
})

test.each([
  ['status:opne', false],
  ['-label:missing', false],
  ['status:open status:opne', false],
  ['assignee:mar', true],
  ['from:@', false],
  ['-from:ana', false],
])('%s is doubted, and matches nothing', (text, isAmbiguous) => {
  expect(clausesOf(text, vocabulary)).toMatchObject({
    clauses: [{ negated: false, anyOf: [] }],
    doubts: [{ isAmbiguous }],
  })
})

test.each([
  ['', operators.map((name) => `${name}:`)],
  ['refund -la', ['refund -label:']],
  ['s', []],
  ['"late sta', []],
  ['assignee:mar', ['assignee:"Marta Kowal" ', 'assignee:"Mario Rossi" ']],
  ['-priority:h| refund', ['-priority:high refund']],
  ['priority:high', []],
])('after "%s" the suggestions are %j', (typed, texts) => {
  expect(offered(typed)).toEqual(texts)
})
