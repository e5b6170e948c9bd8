import { readFileSync } from 'node:fs'

const UNITS = { kB: 1024, MB: 1024 * 1024 }

/** The rows of the manual's tables, so that a test fails when the page and the code differ. */
export const documentedLimits = readFileSync(
  new URL('../../docs/limits.md', import.meta.url),
  'utf8',
)
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .map((line) => {
    const [, what, limit, past] = line.split('|').map((cell) => cell.trim())
    const [, figure = '', unit] = /^([\d,]+) ?(\w*)/.exec(limit) ?? []
    return {
      what,
      limit: Number(figure.replaceAll(',', '')) * (UNITS[unit] ?? 1),
      status: Number(/^\d{3}/.exec(past)?.[0] ?? 422),
      code: /`(.+?)`/.exec(past)?.[1],
    }
  })

export function documented(what) {
  const row = documentedLimits.find((other) => other.what === what)
  if (!row) throw new Error(`docs/limits.md has no row "${what}"`)
  return row
}

export const text = (length) => 'x'.repeat(length)
export const listOf = (length, make) => Array.from({ length }, (_, index) => make(index))
export const brackets = (levels, inner = '') => '['.repeat(levels) + inner + ']'.repeat(levels)
export const nested = (levels) => JSON.parse(brackets(levels))
