import { stat } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import type { Kysely } from 'kysely'
import { refusal } from '#shared/problems/problem'
import type { Engine } from '../database/engine'
import { migrations } from '../database/migrate'
import type { Store } from '../database/store'
import type { AllTables } from '../database/tables'
import { fileOnDisk } from '../transfer/reading/source-file'
import { FORMAT, lineOf, rowLine, type Header, type Heading } from './format'
import { isBackup } from './read-backup'
import { replaceFile } from './replace-file'
import { appliedMigrations, tablesOf } from './schema'

/** Each write to gzip is a trip to another thread, which costs more than a row does. */
const CHARACTERS_PER_WRITE = 256 * 1024

interface Source {
  readonly engine: Engine
  readonly snapshot: Kysely<AllTables>
  readonly header: Header
  readonly tables: readonly Heading[]
}

async function* textOf({ engine, snapshot, header, tables }: Source, end: { totalRows: number }) {
  let text = lineOf(header)
  for (const heading of tables) {
    text += lineOf(heading)
    for await (const row of engine.scan(snapshot, heading.table)) {
      text += rowLine(heading.columns.map((column) => row[column]))
      end.totalRows++
      if (text.length < CHARACTERS_PER_WRITE) continue
      yield text
      text = ''
    }
  }
  yield text + lineOf(end)
}

/** A slip of the hand must not replace, say, the database itself. */
async function requireReplaceable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  if (!existing || (existing.isFile() && existing.size === 0)) return
  if (await isBackup(await fileOnDisk(path))) return
  throw refusal('backup-would-replace', { params: { path } })
}

async function write(source: Source, path: string, signal?: AbortSignal): Promise<number> {
  const end = { totalRows: 0 }
  const text = textOf(source, end)
  try {
    await replaceFile(path, (file) => pipeline(text, createGzip(), file, { signal }))
  } catch (error) {
    throw signal?.aborted ? refusal('backup-interrupted') : error
  } finally {
    // A scan that is left open would keep the transaction from ending.
    await text.return()
  }
  return end.totalRows
}

/** Writes one consistent state while others go on writing, and returns the number of rows. */
export async function backUp(
  { acrossCompanies, engine, clock }: Store,
  path: string,
  { signal, known = migrations }: { signal?: AbortSignal; known?: typeof migrations } = {},
): Promise<number> {
  await requireReplaceable(path)
  return acrossCompanies
    .withoutPlugins()
    .transaction()
    .setIsolationLevel(engine.snapshot.isolationLevel)
    .setAccessMode(engine.snapshot.accessMode)
    .execute(async (snapshot) => {
      const createdAt = new Date(clock()).toISOString()
      const schema = await appliedMigrations(snapshot, known)
      if (!schema) throw refusal('nothing-to-back-up')
      const header = { ...FORMAT, migration: schema.last, createdAt }
      const tables = await tablesOf(schema.applied)
      return write({ engine, snapshot, header, tables }, path, signal)
    })
}
