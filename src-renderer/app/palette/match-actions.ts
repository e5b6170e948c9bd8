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

/** A selection's actions come first, and the keys that they have taken are shown only on them. */
export function listedActions(actions: readonly Action[], text: string): Action[] {
  const leading = actions.filter(({ leads }) => leads)
  const taken = new Set(leading.map(({ keys }) => keys))
  const others = actions
    .filter(({ leads }) => !leads)
    .map((action) => (taken.has(action.keys) ? { ...action, keys: undefined } : action))
  const listed = [...leading, ...others].filter(({ searchOnly }) => !searchOnly || text.trim())
  return matchActions(listed, text)
}
