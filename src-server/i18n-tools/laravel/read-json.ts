import { nestsTooDeep, tooDeep } from '#shared/problems/nesting'
import type { Entry } from './entry'
import { createTally, type Tally } from './file-limits'

function entriesOf(key: string, value: unknown, tally: Tally): Entry[] {
  tally(key, value)
  if (typeof value === 'string') return [{ key, line: value }]
  if (typeof value !== 'object') return [{ key, line: JSON.stringify(value) }]
  if (value === null) return [{ key, line: '' }]
  return membersOf(value, `${key}.`, tally)
}

function membersOf(tree: object, prefix: string, tally: Tally): Entry[] {
  return Object.entries(tree).flatMap(([name, value]: [string, unknown]) =>
    entriesOf(prefix + name, value, tally),
  )
}

/** The lines of a `<locale>.json`. Throws a SyntaxError if it is not JSON. */
export function readJson(text: string): Entry[] {
  const tree: unknown = JSON.parse(text)
  if (nestsTooDeep(tree)) throw tooDeep()
  if (typeof tree === 'object' && tree !== null) return membersOf(tree, '', createTally())
  return [{ reason: 'noArray', isSkipped: true }]
}
