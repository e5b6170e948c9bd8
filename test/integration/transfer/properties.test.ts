import { stringify } from 'csv-stringify/sync'
import * as fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { isProblemCode, Refusal } from '#shared/problems/problem'
import { inspect } from '../../../src-server/transfer/inspect'
import { recordsOf } from '../../../src-server/transfer/reading/layout'
import { runImport } from '../../../src-server/transfer/run-import'
import { awkwardText } from '../../support/awkward-text'
import { addCompany, testStore } from '../../support/server'
import { jsonLines, testDesk } from './desk'

const MARKS = [...`""',;|\t\n\r =+-@\\\uFEFF\u2028\u00a0`, '\r\n', 'null', '[]', '{"a":1}']
const cell = fc
  .array(fc.oneof(fc.constantFrom(...MARKS), awkwardText), { maxLength: 5 })
  .map((parts) => parts.join('').toWellFormed())

const table = (delimiter, record_delimiter) => (records) =>
  stringify([Object.keys(records[0]), ...records.map(Object.values)], {
    delimiter,
    record_delimiter,
    quoted_match: /^\s|[\r\n]/,
  })
const FORMATS = {
  csv: table(',', '\r\n'),
  semicolons: table(';', '\n'),
  tabs: table('\t', '\r'),
  bars: table('|', '\n'),
  jsonl: (records) => jsonLines(...records),
  json: (records) => JSON.stringify(records),
  wrapped: (data) => JSON.stringify({ count: data.length, data }, null, 2),
}

/** A file that arrives in pieces, which may end inside a character or a line break. */
const fileOf = (content, size = 64) => ({
  path: 'file',
  async *bytes() {
    for (let at = 0; at < content.length; at += size) yield content.subarray(at, at + size)
  },
})

/** At a cell's start this is padding, which the JSON parser drops and an import trims anyway. */
const unmarked = (text) => text.replace(/^\uFEFF+/, '')

test('any cells are read back, in every format and encoding and however the file is cut', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 }),
    fc.constantFrom(...Object.keys(FORMATS)),
    fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
    fc.boolean(),
    fc.integer({ min: 1, max: 99 }),
    async (rows, format, encoding, addBOM, size) => {
      const records = rows.map(([Subject, Body]) => ({ Subject, Email: 'a@example.com', Body }))
      const file = fileOf(iconv.encode(FORMATS[format](records), encoding, { addBOM }), size)
      const read = []
      for await (const { cells } of recordsOf(file, (await inspect(file, 'tickets')).layout)) {
        read.push(cells.map(unmarked))
      }
      expect(read).toEqual(records.map((record) => Object.values(record).map(unmarked)))
    },
  )

  await fc.assert(property, { seed: 1, numRuns: 300 })
})

const stored = (text) => text.replaceAll('\0', '\uFFFD').replace(/\r\n?/g, '\n').trim()
const oneLine = (text) => stored(text).replace(/\s+/g, ' ')
const filled = cell.filter((text) => text.trim() !== '')

const KINDS = {
  tickets: {
    record: ([Subject, Body, Note], email) => ({ Email: email, Subject, Body, Note }),
    expected: ({ Email, Subject, Body, Note }) => ({
      contact: { email: Email },
      title: oneLine(Subject),
      messages: [{ body: stored(Body) }],
      extra: { Note: stored(Note) },
    }),
  },
  contacts: {
    record: ([Name, Note, plan], email) => ({ Email: email, Name, Note, 'Segment: plan': plan }),
    expected: ({ Email, Name, Note, 'Segment: plan': plan }) => ({
      email: Email,
      name: oneLine(Name),
      info: { Note: oneLine(Note) },
      segments: { plan: [...new Set(stored(plan).split('\n').map(oneLine).filter(Boolean))] },
    }),
  },
}

/** A ticket's CSV does not carry its contact's id. */
const portable = (item) => ({ ...item, contact: { ...item.contact, id: undefined } })

test.each(Object.keys(KINDS))(
  'any %s are imported once, and survive both exports',
  async (kind) => {
    const { record, expected } = KINDS[kind]
    const load = (desk, content) =>
      (kind === 'tickets' ? desk.import : desk.importContacts)(content)
    const home = await testDesk()
    const files = []
    const records = []
    for (const [seed, write] of Object.values(FORMATS).entries()) {
      const rows = await fc.sample(fc.tuple(filled, filled, filled), { seed, numRuns: 30 })
      const some = rows.map((cells, at) => record(cells, `c${seed}.${at}@example.com`))
      records.push(...some)
      files.push(write(some))
    }

    for (const file of files) expect(await load(home, file)).toMatchObject({ code: 0 })
    const imported = await home[kind]()
    expect(imported).toMatchObject(records.map(expected))

    for (const format of ['csv', 'jsonl']) {
      const { stdout } = await home.run('export', kind, '--format', format)
      const elsewhere = await testDesk()
      expect(await load(elsewhere, stdout)).toMatchObject({ code: 0 })
      expect((await elsewhere[kind]()).map(portable)).toEqual(imported.map(portable))
      files.push(stdout)
    }

    for (const file of files) expect(await load(home, file)).toMatchObject({ code: 0 })
    expect(await home[kind]()).toEqual(imported)
  },
)

const KEYS = [
  ...['id', 'subject', 'body', 'status', 'tags', 'created_at', 'comments', 'messages', 'requester'],
  ...['name', 'info', 'segments', 'extra', 'context', 'voters', 'country', 'locale', 'birth_date'],
  ...['Deskhand ID', 'Segment: plan', 'external_id', 'number', '__proto__', 'constructor', ''],
]
const value = fc.oneof(
  cell,
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom('1', '2024-03-25', '1/2/24', 'open', 'de', 1e21, [{ body: 'Hi' }], [null]),
)
const oddRecords = fc
  .array(fc.dictionary(fc.constantFrom(...KEYS), value, { maxKeys: 4 }), {
    minLength: 1,
    maxLength: 3,
  })
  .map((records) => records.map((fields) => ({ email: 'a@example.com', subject: 'A', ...fields })))
/** A table has only text in its cells. */
const asText = (fields) =>
  Object.fromEntries(
    Object.entries(fields).map(([key, one]) => [
      key,
      typeof one === 'string' ? one : JSON.stringify(one),
    ]),
  )
const oddFile = fc
  .tuple(oddRecords, fc.constantFrom(...Object.keys(FORMATS)))
  .map(([records, format]) => {
    if (/json|wrapped/.test(format)) return Buffer.from(FORMATS[format](records))
    return Buffer.from(FORMATS[format](records.slice(0, 1).map(asText)))
  })
const noise = fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes))
const damagedFile = fc
  .tuple(oddFile, fc.nat(200), fc.nat(200), noise)
  .map(([file, from, to, bytes]) =>
    Buffer.concat([file.subarray(0, from), bytes, file.subarray(to)]),
  )

test.each(Object.keys(KINDS))('any bytes give %s or a clear refusal', async (kind) => {
  const company = await addCompany(await testStore())
  const property = fc.asyncProperty(fc.oneof(noise, oddFile, damagedFile), async (bytes) => {
    const file = fileOf(bytes)
    const problems = []
    const onProgress = (failures) => void problems.push(...failures.flatMap((row) => row.problems))
    try {
      await runImport(company, file, await inspect(file, kind), { dryRun: false, onProgress })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      problems.push(...error.problems)
    }
    expect(problems.filter(({ code }) => code === 'unexpected' || !isProblemCode(code))).toEqual([])
  })

  await fc.assert(property, { seed: 1, numRuns: 200 })
})
