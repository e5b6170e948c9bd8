import type { Counts } from '#shared/transfer/counts'
import type { Failure } from '#shared/transfer/failure-sheet'
import { idFromContent } from './derived-ids'
import type { Draft } from './importer'
import { importers } from './importers'
import type { Reading } from './inspect'
import { recordsOf } from './reading/layout'
import { Row } from './reading/row'
import type { SourceFile } from './reading/source-file'

/** One transaction's worth. The company's other writers wait for as long as it takes. */
const BATCH_ROWS = 250
const BATCH_CHARACTERS = 2_000_000

/** A row without a draft has problems. */
export type ReadRow = Failure & { readonly draft?: Draft; readonly fingerprint?: string }

export interface Batch {
  /** How many of the file's rows come before it. */
  readonly start: number
  readonly rows: readonly ReadRow[]
  readonly counts: Pick<Counts, 'rows' | 'repeated'>
}

export async function* readRows(
  file: SourceFile,
  reading: Reading,
  now: number,
): AsyncGenerator<ReadRow> {
  const { columns, isOwnExport, dateOrder } = reading
  const setting = { columns, isOwnExport, dateOrder, now }
  let count = 0
  for await (const { line, cells, problem } of recordsOf(file, reading.layout)) {
    const place = { row: ++count, line, cells }
    if (problem) {
      yield { ...place, problems: [problem] }
      continue
    }
    const row = new Row(setting, cells)
    const draft = importers[reading.kind].read(row)
    const { problems } = row
    yield problems.length > 0
      ? { ...place, problems }
      : { ...place, problems, draft, fingerprint: idFromContent(row.values) }
  }
}

/** Drops an exact copy of an earlier row, and objects to one that differs where it must not. */
function repeatFilter(mergesRows: boolean) {
  const seen = new Map<string, { line: number; fingerprint: string | undefined }>()
  return (row: ReadRow): ReadRow | undefined => {
    const { draft, line, fingerprint } = row
    if (!draft) return row
    const first = seen.get(draft.key)
    if (!first) seen.set(draft.key, { line, fingerprint })
    else if (first.fingerprint === fingerprint) return undefined
    if (!first || mergesRows) return row
    return {
      ...row,
      draft: undefined,
      problems: [{ code: 'repeated-id', params: { line: first.line } }],
    }
  }
}

/** The same file and reading always give the same batches. */
export async function* batchesOf(
  file: SourceFile,
  reading: Reading,
  now: number,
): AsyncGenerator<Batch> {
  const unlessRepeated = repeatFilter(importers[reading.kind].mergesRows)
  let rows: ReadRow[] = []
  let start = 0
  let characters = 0
  for await (const read of readRows(file, reading, now)) {
    const row = unlessRepeated(read)
    if (row) rows.push(row)
    characters += read.cells.reduce((sum, cell) => sum + cell.length, 0)
    const count = read.row - start
    if (count < BATCH_ROWS && characters < BATCH_CHARACTERS && read.row < reading.rowCount) continue
    yield { start, rows, counts: { rows: count, repeated: count - rows.length } }
    rows = []
    start = read.row
    characters = 0
  }
}
