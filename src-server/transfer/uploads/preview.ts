import type { Preview } from '#shared/transfer/api'
import { readRows, type ReadRow } from '../batches'
import { importers } from '../importers'
import { missingColumns, type Reading } from '../inspect'
import { namesOf } from '../reading/columns'
import type { SourceFile } from '../reading/source-file'

const ROWS_SHOWN = 8
/** A column that is often empty still gets an example. */
const ROWS_SEARCHED = 100
const EXAMPLE_LENGTH = 120

function exampleOf(rows: readonly ReadRow[], column: number): string {
  const text = rows.map(({ cells }) => cells[column]?.trim()).find(Boolean) ?? ''
  return text.slice(0, EXAMPLE_LENGTH).toWellFormed()
}

export async function previewOf(file: SourceFile, reading: Reading, now: number): Promise<Preview> {
  const { kind, layout, dateOrder, ambiguousDate } = reading
  const rows: ReadRow[] = []
  for await (const row of readRows(file, reading, now)) if (rows.push(row) === ROWS_SEARCHED) break
  return {
    format: layout.format,
    encoding: layout.encoding,
    encoding_is_guess: layout.guessed,
    delimiter: layout.csv?.delimiter ?? null,
    header_line: layout.csv?.hasPreamble ? layout.csv.line : null,
    total: reading.rowCount,
    columns: namesOf(layout.headers).map((name, index) => ({
      name,
      field: reading.columns[index]?.field ?? 'keep',
      example: exampleOf(rows, index),
    })),
    ambiguous_date: ambiguousDate ?? null,
    date_order: dateOrder ?? null,
    problems: missingColumns(file.path, reading),
    rows: rows.slice(0, ROWS_SHOWN).map(({ line, draft, problems }) => ({
      line,
      problems,
      sample: draft ? importers[kind].sample(draft) : null,
    })),
  }
}
