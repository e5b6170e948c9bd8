import { wordsOf } from '#shared/search/words'
import type { Action } from '../../ui/actions'

const fold = (text: string) =>
  wordsOf(text)
    .map(({ folded }) => folded)
    .join(' ')

/** Those that hold every word typed. A label that begins with the text comes first. */
export function matchActions(actions: readonly Action[], text: string): Action[] {
  const typed = fold(text)
  const begins = ({ label }: Action) => Number(fold(label).startsWith(typed))
  return actions
    .filter(({ label, hint = '' }) => {
      const searched = fold(`${label} ${hint}`)
      return typed.split(' ').every((word) => searched.includes(word))
    })
    .sort((a, b) => begins(b) - begins(a))
}

/** What can be done to a selection comes first, and stands in for the same on the open ticket. */
export function withSelectionFirst(actions: readonly Action[]): Action[] {
  const leading = actions.filter(({ leads }) => leads)
  const taken = new Set(leading.map(({ label }) => label))
  return [...leading, ...actions.filter(({ label }) => !taken.has(label))]
}
