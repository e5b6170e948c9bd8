import { posix } from 'node:path'
import { localeField } from '#shared/i18n/locales'
import type { Finding } from './finding'
import type { Files } from './project'

/** One language's messages by their dotted keys, or undefined for a value that is not text. */
export type Catalog = ReadonlyMap<string, string | undefined>

function entriesOf(key: string, value: unknown): [string, string | undefined][] {
  if (typeof value === 'string') return [[key, value]]
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return [[key, undefined]]
  return Object.entries(value).flatMap(([name, inner]) => entriesOf(`${key}.${name}`, inner))
}

export function readCatalogs(files: Files) {
  const catalogs = new Map<string, Catalog>()
  const unreadable: Finding[] = []
  for (const [path, text] of files) {
    const { dir: language, name: key } = posix.parse(path)
    if (localeField.safeParse(language).data !== language) {
      unreadable.push({ kind: 'folder', language, key })
      continue
    }
    try {
      const entries = entriesOf(key, JSON.parse(text))
      catalogs.set(language, new Map([...(catalogs.get(language) ?? []), ...entries]))
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      unreadable.push({ kind: 'unreadable', language, key, params: { reason: error.message } })
    }
  }
  return { catalogs, unreadable }
}
