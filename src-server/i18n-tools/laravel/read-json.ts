import type { Entry } from './entry'

function entriesOf(key: string, value: unknown): Entry[] {
  if (typeof value !== 'object') return [{ key, line: JSON.stringify(value) }]
  if (value === null) return [{ key, line: '' }]
  return membersOf(value, `${key}.`)
}

function membersOf(tree: object, prefix: string): Entry[] {
  return Object.entries(tree).flatMap(([name, value]: [string, unknown]) =>
    typeof value === 'string'
      ? { key: prefix + name, line: value }
      : entriesOf(prefix + name, value),
  )
}

/** The lines of a `<locale>.json`. Throws a SyntaxError if it is not JSON. */
export function readJson(text: string): Entry[] {
  const tree: unknown = JSON.parse(text)
  if (typeof tree === 'object' && tree !== null) return membersOf(tree, '')
  return [{ reason: 'noArray', isSkipped: true }]
}
