import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { refusal } from '#shared/problems/problem'

/** Texts by paths that have forward slashes. */
export type Files = ReadonlyMap<string, string>

export interface Project {
  /** By `<language>/<namespace>.json`. */
  readonly catalogs: Files
  /** By their paths from the root. An installed package has none. */
  readonly sources: Files
}

export const LOCALES = 'resources/locales'

const bundled = import.meta.glob<string>('../../../resources/locales/*/*.json', {
  eager: true,
  query: '?raw',
  import: 'default',
})

function readFiles(base: string, folder: string, wanted: RegExp): [string, string][] {
  return readdirSync(join(base, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map(({ parentPath, name }) => relative(base, join(parentPath, name)).replaceAll(sep, '/'))
    .filter((path) => wanted.test(path))
    .sort()
    .map((path) => [path, readFileSync(join(base, path), 'utf8')])
}

const hasCatalogs = (root: string) => existsSync(join(root, LOCALES, 'en'))

export function readProject(root: string): Project {
  if (!hasCatalogs(root)) throw refusal('no-catalogs', { params: { path: root } })
  const sources = readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name.startsWith('src-'))
    .flatMap(({ name }) => readFiles(root, name, /\.(ts|vue)$/))
  const catalogs = readFiles(join(root, LOCALES), '.', /^[^/]+\/[^/]+\.json$/)
  return { catalogs: new Map(catalogs), sources: new Map(sources) }
}

function packageRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return isRoot ? folder : packageRoot(dirname(folder))
}

/** The checkout that this code runs from, or else the catalogs that were built into it. */
export function ownProject(folder = import.meta.dirname): Project {
  const root = packageRoot(folder)
  if (hasCatalogs(root)) return readProject(root)
  const catalogs = Object.entries(bundled).map(
    ([path, text]) => [path.split('/').slice(-2).join('/'), text] as const,
  )
  return { catalogs: new Map(catalogs), sources: new Map() }
}
