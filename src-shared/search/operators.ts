import { parseSearch, type SearchQuery } from './query'
import { foldedWords } from './words'

export const operators = [
  'status',
  'priority',
  'assignee',
  'label',
  'category',
  'from',
  'is',
  'source',
] as const

export type Operator = (typeof operators)[number]

/** `label:"on hold"`, or `-is:snoozed`. The value is empty while it is yet to be typed. */
export interface Term {
  readonly operator: Operator
  readonly value: string
  readonly negated: boolean
  readonly start: number
  readonly end: number
}

const QUOTES = /["“”„]/g
/** A value's quote may be left open. Other tokens are matched too, so that no term begins in one. */
const TOKEN = new RegExp(
  String.raw`(-?)(${operators.join('|')}):(?:["“„]([^"“”]*)["“”]?|(\S*))|"[^"]+"|\S+`,
  'gi',
)

/** Whatever is not a known operator, such as `http://x`, stays among the words. */
export function splitSearch(text: string): { terms: Term[]; words: string } {
  const terms: Term[] = []
  const words: string[] = []
  for (const { 0: token, 1: minus, 2: name, 3: quoted, 4: bare, index } of text.matchAll(TOKEN)) {
    const operator = operators.find((known) => known === name?.toLowerCase())
    const value = (quoted ?? bare ?? '').trim()
    const place = { start: index, end: index + token.length }
    if (operator) terms.push({ operator, value, negated: minus === '-', ...place })
    else words.push(token)
  }
  return { terms, words: words.join(' ') }
}

/** A quote in a value is dropped, which does no harm: names are also compared by their words. */
export function writeTerm(term: Pick<Term, 'operator' | 'value' | 'negated'>): string {
  const value = term.value.replace(QUOTES, '')
  return `${term.negated ? '-' : ''}${term.operator}:${/\s/.test(value) ? `"${value}"` : value}`
}

/** The part of a ticket search that the text index answers, if there is one. */
export function textQueryOf(text: string): SearchQuery | undefined {
  const { terms, words } = splitSearch(text)
  const senders = terms
    .filter(({ operator, negated }) => operator === 'from' && !negated)
    .map(({ value }) => ({ words: foldedWords(value), isAddress: value.indexOf('@') > 0 }))
    .filter((sender) => sender.words.length > 0)
  if (senders.length > 0) return { ...parseSearch(words), number: null, senders }
  return words ? parseSearch(words) : undefined
}
