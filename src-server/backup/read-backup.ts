import { pipeline } from 'node:stream'
import { isDeepStrictEqual } from 'node:util'
import { constants, createGunzip, gunzipSync } from 'node:zlib'
import { ZodError } from 'zod'
import { refusal } from '#shared/problems/problem'
import { migrations, type Migrations } from '../database/migrate'
import type { SourceFile } from '../transfer/reading/source-file'
import { entrySchema, FORMAT, headerSchema, signatureSchema } from './format'
import type { Header, Heading, Row } from './format'
import { migrationsUpTo, tablesOf } from './schema'

/** Few enough for the parameters of one statement, and for memory when each is a file's chunk. */
const ROWS_PER_BATCH = 100
const HEADER_WITHIN_BYTES = 512

export interface Backup {
  readonly file: SourceFile
  readonly header: Header
  /** Those that its database had. */
  readonly migrations: Migrations
  readonly tables: readonly Heading[]
}

export interface Batch extends Heading {
  readonly rows: readonly Row[]
}

/** A failure of either stream reaches the reader, so the callback has nothing to do. */
const textOf = (file: SourceFile): AsyncIterable<string> =>
  pipeline(file.bytes(), createGunzip(), () => undefined).setEncoding('utf8')

/** Not `readline`, which also breaks at the Unicode separators that JSON leaves in a string. */
async function* linesOf(file: SourceFile): AsyncGenerator<string> {
  let rest = ''
  for await (const text of textOf(file)) {
    const lines = text.split('\n')
    lines[0] = rest + (lines[0] ?? '')
    rest = lines.pop() ?? ''
    yield* lines
  }
  if (rest) yield rest
}

function isDamage(error: unknown): boolean {
  if (error instanceof SyntaxError || error instanceof ZodError) return true
  return error instanceof Error && String(Reflect.get(error, 'code')).startsWith('Z_')
}

/** Unpacks only the start, so that damage further on does not hide what the file is. */
async function firstValue(file: SourceFile): Promise<unknown> {
  let start = Buffer.alloc(0)
  for await (const bytes of file.bytes()) {
    start = Buffer.concat([start, bytes]).subarray(0, HEADER_WITHIN_BYTES)
    if (start.length === HEADER_WITHIN_BYTES) break
  }
  try {
    const text = gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }).toString()
    return JSON.parse(text.slice(0, text.indexOf('\n')))
  } catch (error) {
    if (isDamage(error)) return undefined
    throw error
  }
}

export async function isBackup(file: SourceFile): Promise<boolean> {
  return signatureSchema.safeParse(await firstValue(file)).success
}

const damaged = ({ path }: SourceFile) => refusal('damaged-backup', { params: { path } })

async function* entriesOf(file: SourceFile) {
  const lines = linesOf(file)
  try {
    await lines.next()
    for await (const line of lines) yield entrySchema.parse(JSON.parse(line))
  } catch (error) {
    throw isDamage(error) ? damaged(file) : error
  }
}

/** Throws, at the latest after the last batch, unless the file has every table and every row. */
export async function* batchesOf({ file, tables }: Backup): AsyncGenerator<Batch> {
  const awaited = new Map(tables.map((heading) => [heading.table, heading.columns.toSorted()]))
  let heading: Heading | undefined
  let rows: Row[] = []
  let count = 0
  let isWhole = false
  for await (const entry of entriesOf(file)) {
    if (isWhole) throw damaged(file)
    if (heading && rows.length > 0 && (!Array.isArray(entry) || rows.length === ROWS_PER_BATCH)) {
      yield { ...heading, rows }
      rows = []
    }
    if (Array.isArray(entry)) {
      if (entry.length !== heading?.columns.length) throw damaged(file)
      rows.push(entry)
      count++
    } else if ('table' in entry) {
      if (!isDeepStrictEqual(entry.columns.toSorted(), awaited.get(entry.table)))
        throw damaged(file)
      awaited.delete(entry.table)
      heading = entry
    } else {
      isWhole = entry.totalRows === count && awaited.size === 0
    }
  }
  if (!isWhole) throw damaged(file)
}

/** Reads all of it, so that a bad backup is refused before any database is opened. */
export async function openBackup(file: SourceFile, known = migrations): Promise<Backup> {
  const params = { path: file.path }
  const first = await firstValue(file)
  const signature = signatureSchema.safeParse(first).data
  if (!signature) throw refusal('not-a-backup', { params })
  if (signature.version > FORMAT.version) throw refusal('newer-backup', { params })
  const header = headerSchema.safeParse(first).data
  if (!header) throw damaged(file)
  const applied = migrationsUpTo(known, header.migration)
  if (!applied) throw refusal('newer-backup', { params })
  const backup = { file, header, migrations: applied, tables: await tablesOf(applied) }
  const batches = batchesOf(backup)
  while (!(await batches.next()).done);
  return backup
}
