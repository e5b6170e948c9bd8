import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'

const root = join(import.meta.dirname, '../..')
const NAME = '[A-Z][A-Z0-9_]+'

const sources = ['src-server', 'src-main', 'bin']
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)),
  )
  .filter((path) => /\.[jt]s$/.test(path))

/** The keys of a settings schema, and whatever is taken from an environment by name. */
function variablesIn(path) {
  const patterns = [`(?<=\\benv\\.)${NAME}`, `\\b${NAME}(?=[\\w\\s,]*\\} = process\\.env)`]
  if (basename(path) === 'settings.ts') patterns.push(`(?<=[{,\\n] *)${NAME}(?=:)`)
  return readFileSync(path, 'utf8').match(new RegExp(patterns.join('|'), 'g')) ?? []
}

const inCode = new Set(sources.flatMap(variablesIn))
const firstColumn = readFileSync(join(root, 'docs/configuration.md'), 'utf8').match(/^\|[^|]*/gm)
const listed = new Set(firstColumn.join().match(new RegExp(`(?<=\`)${NAME}(?=\`)`, 'g')))

test('docs/configuration.md has a row for every variable that the code reads', () => {
  expect([...inCode]).toEqual(expect.arrayContaining(['PORT', 'SMTP_URL', 'WAYLAND_DISPLAY']))
  expect([...inCode].filter((name) => !listed.has(name))).toEqual([])
})
