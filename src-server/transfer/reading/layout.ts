import iconv from 'iconv-lite'
import { z } from 'zod'
import { nestsTooDeep, TOO_DEEP } from '#shared/problems/nesting'
import { refusal } from '#shared/problems/problem'
import { storable } from '#shared/text/fields'
import { unguardCell } from '#shared/text/formula-guard'
import { FAILURE_HEADERS } from '#shared/transfer/failure-sheet'
import { fileFormats } from '#shared/transfer/vocabulary'
import { csvRecords } from './csv-records'
import { detectEncoding } from './detect-encoding'
import { findHeader } from './find-header'
import { cellOf, flatten, isObject } from './flatten'
import { jsonLines, jsonValues, recogniseJson } from './json-values'
import { RECORD_LIMIT, recordTooLarge, type FileRecord } from './record'
import type { SourceFile } from './source-file'
import { decoded, type TextFile } from './text-file'

const HEAD_SIZE = 64 * 1024
const COLUMN_LIMIT = 1000
/** Zip (which .xlsx, .ods and .numbers are), the older .xls, and gzip. */
const PACKED_SIGNATURES = ['504b0304', 'd0cf11e0', '1f8b']
/** Some systems write a web page or XML, and call it .xls. */
const MARKUP_WORKBOOK = /^\s*<(\?xml|!doctype html|html|table)\b/i
/** Headers of the sheets that Deskhand writes, whose cells are guarded against formulas. */
const GUARDED_BY = ['Deskhand ID', ...FAILURE_HEADERS]

/** All that it takes to read a file as a table. It is plain data, so that it can be stored. */
export const layoutSchema = z.object({
  encoding: z.string(),
  /** Whether the file is in a legacy code page, which nothing in it names. */
  guessed: z.boolean(),
  format: z.enum(fileFormats),
  headers: z.array(z.string()),
  /** Where the records of a JSON document are. */
  path: z.string().nullable(),
  csv: z.object({ delimiter: z.string(), line: z.int(), hasPreamble: z.boolean() }).nullable(),
})

export type Layout = z.infer<typeof layoutSchema>

export interface LayoutHints {
  readonly encoding: string | undefined
  /** The keys under which a JSON document may hold its records. */
  readonly listNames: readonly string[]
  readonly countKnown: (headers: readonly string[]) => number
}

async function readHead(file: SourceFile): Promise<Buffer> {
  let head = Buffer.alloc(0)
  for await (const chunk of file.bytes()) {
    head = Buffer.concat([head, chunk])
    if (head.length >= HEAD_SIZE) break
  }
  return head.subarray(0, HEAD_SIZE)
}

function valuesOf(text: TextFile, path: string | null) {
  return path === null ? jsonLines(text) : jsonValues(text, path)
}

/** Any record may bring a new key, so this reads them all. */
async function jsonHeaders(text: TextFile, path: string | null): Promise<string[]> {
  const headers = new Set<string>()
  for await (const { value } of valuesOf(text, path)) {
    if (isObject(value)) for (const [column] of flatten(value)) headers.add(column)
    if (headers.size > COLUMN_LIMIT) break
  }
  return [...headers]
}

const isGuarded = (headers: readonly string[]) => headers.some((name) => GUARDED_BY.includes(name))

async function readTable(text: TextFile, head: string, { listNames, countKnown }: LayoutHints) {
  const json = recogniseJson(head, listNames)
  if (json) return { ...json, headers: await jsonHeaders(text, json.path), csv: null }
  const { cells, ...csv } = await findHeader(text, head, countKnown)
  const headers = cells.map((cell) => storable(cell).replace(/\s+/g, ' ').trim())
  return {
    format: 'csv' as const,
    path: null,
    csv,
    headers: isGuarded(headers) ? headers.map(unguardCell) : headers,
  }
}

export async function readLayout(file: SourceFile, hints: LayoutHints): Promise<Layout> {
  const params = { path: file.path }
  const bytes = await readHead(file)
  if (PACKED_SIGNATURES.some((signature) => bytes.toString('hex', 0, 4).startsWith(signature))) {
    throw refusal('file-not-csv', { params })
  }
  const { encoding, guessed } = hints.encoding
    ? { encoding: hints.encoding, guessed: false }
    : await detectEncoding(file, bytes)
  if (!iconv.encodingExists(encoding)) throw refusal('unknown-encoding', { params: { encoding } })
  const head = iconv.decode(bytes, encoding)
  if (MARKUP_WORKBOOK.test(head)) throw refusal('file-not-csv', { params })
  const table = await readTable(decoded(file, encoding), head, hints)
  if (table.headers.length > COLUMN_LIMIT) {
    throw refusal('too-many-columns', { params: { ...params, limit: COLUMN_LIMIT } })
  }
  return { encoding, guessed, ...table }
}

async function* tableRecords(
  text: TextFile,
  csv: NonNullable<Layout['csv']>,
  headers: readonly string[],
) {
  const expected = headers.findLastIndex((header) => header !== '') + 1
  const guarded = isGuarded(headers)
  for await (const { line, cells: written } of csvRecords(text, csv.delimiter)) {
    // Files that were joined have their header again at each seam.
    if (line <= csv.line || written.every((cell, index) => cell.trim() === headers[index])) continue
    const cells = guarded ? written.map(unguardCell) : written
    // With a cell too many or too few, nobody can say which of them belongs to which column.
    const fits =
      cells.length >= expected && cells.slice(headers.length).every((cell) => cell.trim() === '')
    const params = { found: cells.length, expected: headers.length }
    yield { line, cells, problem: fits ? undefined : { code: 'wrong-cell-count', params } }
  }
}

function cellsOf(value: unknown, headers: readonly string[]): Omit<FileRecord, 'line'> {
  if (nestsTooDeep(value)) return { cells: [], problem: TOO_DEEP }
  if (!isObject(value)) return { cells: [cellOf(value)], problem: { code: 'not-a-record' } }
  const values = new Map(flatten(value))
  return { cells: headers.map((header) => cellOf(values.get(header))) }
}

async function* jsonRecords(text: TextFile, { path, headers }: Layout): AsyncGenerator<FileRecord> {
  for await (const { line, value } of valuesOf(text, path)) {
    const record = { line, ...cellsOf(value, headers) }
    const size = record.cells.reduce((sum, cell) => sum + cell.length, 0)
    if (size > RECORD_LIMIT) throw recordTooLarge(text.path, line)
    yield record
  }
}

export function recordsOf(file: SourceFile, layout: Layout): AsyncGenerator<FileRecord> {
  const text = decoded(file, layout.encoding)
  return layout.csv ? tableRecords(text, layout.csv, layout.headers) : jsonRecords(text, layout)
}
