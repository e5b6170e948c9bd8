import type { Clause, Criteria } from '../tickets/views'
import { choicesBegunBy, choicesFor, choicesNamed, type Vocabulary } from './choices'
import { splitSearch, type Operator, type Term } from './operators'
import { foldedWords } from './words'

/** A ticket has one value for each of these, so naming two can only mean "either". */
const SINGLE: readonly Operator[] = ['status', 'priority', 'assignee', 'source']

/** A value that names nothing, or whose beginning fits several. */
export interface Doubt {
  readonly term: Term
  readonly isAmbiguous: boolean
}

function meaningOf(term: Term, vocabulary: Vocabulary): Criteria[] | Doubt {
  const choices = choicesFor[term.operator](vocabulary)
  const named = choicesNamed(term.value, choices)
  const meant = named.length > 0 ? named : choicesBegunBy(term.value, choices)
  if (named.length === 0 && meant.length !== 1) return { term, isAmbiguous: meant.length > 1 }
  return meant.map(({ criteria }) => criteria)
}

function isForTextIndex({ operator, negated, value }: Term): boolean {
  return operator === 'from' && !negated && foldedWords(value).length > 0
}

/** What a search's operators ask for. With a doubt nothing matches, and the screen says why. */
export function clausesOf(search: string, vocabulary: Vocabulary) {
  const groups = new Map<Operator | Term, Clause>()
  const doubts: Doubt[] = []
  for (const term of splitSearch(search).terms) {
    if (!term.value || isForTextIndex(term)) continue
    const { operator, negated } = term
    const meaning = meaningOf(term, vocabulary)
    const key = SINGLE.includes(operator) && !negated ? operator : term
    if ('term' in meaning) doubts.push(meaning)
    else groups.set(key, { negated, anyOf: [...(groups.get(key)?.anyOf ?? []), ...meaning] })
  }
  const clauses = doubts.length > 0 ? [{ negated: false, anyOf: [] }] : [...groups.values()]
  return { clauses, doubts }
}
