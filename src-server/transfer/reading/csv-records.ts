import { pipeline } from 'node:stream'
import { CsvError, parse, type Options } from 'csv-parse'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { RECORD_LIMIT, recordTooLarge, type FileRecord } from './record'
import type { TextFile } from './text-file'

const LINE_BREAK = /\r\n|\r|\n/g

export const csvDialect = {
  record_delimiter: ['\r\n', '\n', '\r'],
  // In `a, "b"` the space is padding. Inside quotes it stays.
  ltrim: true,
  // A row of the wrong length is one bad row, and a bare `27" screen` is just text.
  relax_column_count: true,
  relax_quotes: true,
} satisfies Options

const parsedRecord = z.object({ record: z.array(z.string()), raw: z.string() })

/**
 * A quote that is left open runs on to the next one, rows later. The relaxed parser accepts that,
 * and hands over the cell with its opening quote still in place.
 */
function swallowsRows(cell: string, raw: string): boolean {
  return cell.startsWith('"') && /[\r\n]/.test(cell) && !raw.includes(cell.replaceAll('"', '""'))
}

function countLines(cells: readonly string[]): number {
  return cells.reduce((lines, cell) => lines + (cell.match(LINE_BREAK)?.length ?? 0), 1)
}

export async function* csvRecords(file: TextFile, delimiter: string): AsyncGenerator<FileRecord> {
  // The parser's own count takes a quoted CRLF for two lines.
  let line = 1
  const unclosedQuote = () => refusal('unclosed-quote', { params: { path: file.path, line } })
  // Errors come through `on_skip`, in order; a failed stream would drop the records before them.
  const parser = parse({
    ...csvDialect,
    delimiter,
    raw: true,
    max_record_size: RECORD_LIMIT,
    skip_records_with_error: true,
    on_skip: (error) => void parser.push(error),
  })
  for await (const parsed of pipeline(file.chunks(), parser, () => undefined)) {
    if (parsed instanceof CsvError) {
      throw parsed.code === 'CSV_MAX_RECORD_SIZE'
        ? recordTooLarge(file.path, line)
        : unclosedQuote()
    }
    const { record: cells, raw } = parsedRecord.parse(parsed)
    if (cells.some((cell) => swallowsRows(cell, raw))) throw unclosedQuote()
    if (cells.some((cell) => cell.trim() !== '')) yield { line, cells }
    line += countLines(cells)
  }
}
