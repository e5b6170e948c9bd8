import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { createTranslator } from '#shared/i18n/translate'
import {
  jsonLines as jsonLinesIn,
  jsonValues,
} from '../../../src-server/transfer/reading/json-values'
import { folderWith } from '../../support/folder'
import { brackets, documented, listOf, nested, text } from '../../support/limits'
import { csv, jsonLines, testDesk } from '../transfer/desk'

const t = createTranslator()
const TICKET = { email: 'ana@example.com', subject: 'Late' }

/** The end of the refusal's sentence that names the limit. */
function saying({ code, limit }) {
  const sentence = t(`problems.${code}`, { limit, field: '\0', path: '\0', line: '\0' })
  return sentence.split('\0').find((part) => part.includes(String(limit)))
}

/** For each row of the manual: what is imported, and a file of a given size. */
const FILES = [
  [
    'Columns',
    'tickets',
    (n) => csv(`Email,Subject${',x'.repeat(n - 2)}`, `a@example.com,Late${','.repeat(n - 2)}`),
  ],
  ['Nesting of a JSON record', 'tickets', (n) => JSON.stringify([{ ...TICKET, a: nested(n - 1) }])],
  [
    'Nesting of JSON in a cell',
    'contacts',
    (n) => jsonLines({ name: 'Ana', info: JSON.stringify({ a: nested(n - 1) }) }),
  ],
  [
    'Columns kept on a ticket, together',
    'tickets',
    (n) => jsonLines({ ...TICKET, a: text(n - 1), b: 'x' }),
  ],
  [
    "Values in a segment's cell",
    'contacts',
    (n) => csv('Name,Segment: plan', `Ana,"${listOf(n, String).join('\n')}"`),
  ],
]

test.each(FILES)('%s: an import takes the limit, and no more', async (what, kind, fileOf) => {
  const desk = await testDesk()
  const load = kind === 'tickets' ? desk.import : desk.importContacts
  const row = documented(what)

  const refused = await load(fileOf(row.limit + 1))
  expect(refused.code).toBe(1)
  expect(refused.stdout + refused.stderr).toContain(saying(row))
  expect(await desk.contacts()).toEqual([])
  expect((await load(fileOf(row.limit))).code).toBe(0)
  expect(await desk[kind]()).toHaveLength(1)
})

test('a conversation may have as many messages as the limit, and no more', async () => {
  const desk = await testDesk()
  const row = documented('Messages of an imported ticket')
  const check = (count) =>
    desk.import(jsonLines({ ...TICKET, comments: Array(count).fill({ body: 'Hi' }) }), '--dry-run')

  expect((await check(row.limit)).code).toBe(0)
  expect((await check(row.limit + 1)).stderr).toContain(saying(row))
})

test('a row that is too large refuses its file', async () => {
  const desk = await testDesk()
  const { limit } = documented('One row')
  const file = jsonLines(TICKET, { a: text(limit + 1) })

  expect((await desk.import(file, '--encoding', 'utf-8')).stderr).toMatch(/line 2 .* is over 32 MB/)
  expect(await desk.tickets()).toEqual([])
})

test('a record that would overflow the stack is one bad row', async () => {
  const desk = await testDesk()

  const { stderr } = await desk.import(`{"a":${brackets(100_000)}}\n${jsonLines(TICKET)}`)
  expect(stderr).toContain('line 1: The data is nested more than 64 levels deep')
  expect(await desk.tickets()).toHaveLength(1)
})

const DEEP = 'Nesting of a language file'
const MANY = 'Keys of a language file, with those of arrays'
const LONG = 'Keys and texts of a language file, together'
const php = (code) => ({ 'en/app.php': `<?php ${code}` })
const repeated = (statement, times) =>
  php(`$a = ['x']; $s = 'x'; ${statement.repeat(times)} return $a;`)
/** Empty arrays count as keys, and give no messages to save. */
const emptyArrays = (count) => ({ 'de.json': listOf(count, () => []) })

async function importLanguages(desk, files) {
  return desk.run('i18n', 'import', folderWith({ ...files, 'pl.json': { 'app.ok': 'Tak' } }))
}

test.each([
  [DEEP, 'PHP', (n) => php(`return ${brackets(n, "'x'")};`)],
  [DEEP, 'JSON', (n) => ({ 'de.json': brackets(n, '"x"') })],
  [MANY, 'JSON', emptyArrays],
  [LONG, 'JSON', (n) => ({ 'de.json': { [text(n)]: [] } })],
])('%s: a %s file past the limit is skipped by itself', async (what, _format, filesOf) => {
  const desk = await testDesk()
  const row = documented(what)

  const refused = await importLanguages(desk, filesOf(row.limit + 1))
  expect(refused.stderr).toContain(saying(row))
  expect(refused.stdout).toContain('Saved: 1. Unchanged: 0. Skipped: 1.')
  expect(await importLanguages(desk, filesOf(row.limit))).toMatchObject({ code: 0, stderr: '' })
})

test('a small PHP file that grows without bounds is skipped', async () => {
  const desk = await testDesk()
  const growths = [
    [DEEP, php(`return ${brackets(20_000)};`)],
    [DEEP, repeated('$a = [$a];', 100)],
    [MANY, repeated('$a = [...$a, ...$a];', 60)],
    [LONG, repeated('$a = [$a, $a];', 60)],
    [LONG, repeated('$s = $s . $s;', 60)],
  ]

  for (const [what, files] of growths) {
    expect((await importLanguages(desk, files)).stderr).toContain(saying(documented(what)))
  }
})

test('a text of many joined parts is not nesting, and one that is too long is skipped alone', async () => {
  const row = documented("Text of a company's message")
  const files = php(
    `return ['a' => ${"'x' . ".repeat(200)}'x', 'b' => '${'a:bc '.repeat(200_000)}'];`,
  )

  const { stdout, stderr } = await importLanguages(await testDesk(), files)
  expect(stderr).toContain(saying(row))
  expect(stdout).toContain('Saved: 2. Unchanged: 0. Skipped: 1.')
})

test.each([
  ['JSON Lines', '{}\n{"a": "', (file) => jsonLinesIn(file)],
  ['JSON', '[{},\n{"a": "', (file) => jsonValues(file, '$.*')],
])('a text in %s that never ends is refused before it fills the memory', async (_, start, read) => {
  async function* chunks() {
    yield start
    for (;;) yield text(1_000_000)
  }

  await expect(Readable.from(read({ path: 'endless', chunks })).toArray()).rejects.toMatchObject({
    problems: [{ code: 'row-too-large', params: { line: 2 } }],
  })
})
