import { choicesBegunBy, choicesFor, type Vocabulary } from './choices'
import { operators, splitSearch, writeTerm, type Operator, type Term } from './operators'

const VALUE_LIMIT = 8
/** One letter would put a list under most ordinary words as they are begun. */
const BEGUN_OPERATOR = /(?<=^|\s)(-?)([a-z]{2,})$/i

export interface Suggestion {
  readonly operator: Operator
  /** Null if it offers the operator itself. */
  readonly value: string | null
  /** The whole search, and the caret's place in it, once the suggestion is taken. */
  readonly text: string
  readonly caret: number
}

export function replacementsFor(term: Term, search: string, vocabulary: Vocabulary): Suggestion[] {
  const { operator } = term
  const choices = choicesBegunBy(term.value, choicesFor[operator](vocabulary))
  const names = new Set(choices.map(({ name }) => name))
  // What is typed in full needs no help, and Enter then opens the first result.
  if ([...names].some((name) => name.toLowerCase() === term.value.toLowerCase())) return []
  return [...names].slice(0, VALUE_LIMIT).map((value) => {
    const head = `${search.slice(0, term.start)}${writeTerm({ ...term, value })} `
    return { operator, value, text: head + search.slice(term.end).trimStart(), caret: head.length }
  })
}

function operatorsAt(search: string, caret: number): Suggestion[] {
  const [before, rest] = [search.slice(0, caret), search.slice(caret)]
  const begun = search === '' ? '' : BEGUN_OPERATOR.exec(before)?.[2]
  const isInPhrase = before.split('"').length % 2 === 0
  if (begun === undefined || isInPhrase || /^\S/.test(rest)) return []
  return operators
    .filter((operator) => operator.startsWith(begun.toLowerCase()))
    .map((operator) => {
      const head = `${before.slice(0, caret - begun.length)}${operator}:`
      return { operator, value: null, text: head + rest, caret: head.length }
    })
}

/** How the operator or the value at the caret could go on. */
export function suggest(search: string, caret: number, vocabulary: Vocabulary): Suggestion[] {
  const term = splitSearch(search).terms.find(({ start, end }) => start < caret && caret <= end)
  return term ? replacementsFor(term, search, vocabulary) : operatorsAt(search, caret)
}
