import { parse } from 'csv-parse/sync'
import { refusal } from '#shared/problems/problem'
import type { TextFile } from '../text-file'
import { hasField, recogniseColumns, type ColumnMap } from './columns'
import { csvDialect, readRecords } from './records'

const DELIMITERS = [',', ';', '\t', '|']
/** A report's title, or Excel's "sep=;", may stand above the header. */
const RECORDS_SEARCHED = 10

export interface Header {
  readonly delimiter: string
  readonly line: number
  /** Whether there is text above it. */
  readonly hasPreamble: boolean
  readonly map: ColumnMap
}

function countRecognised(cells: readonly string[]): number {
  return recogniseColumns(cells).columns.filter(({ field }) => field).length
}

/** The delimiter is the one that reveals the most known headers. Commas in text cannot fool this. */
function bestCandidate(head: string) {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    parse(head, {
      ...csvDialect,
      delimiter,
      to: RECORDS_SEARCHED,
      skip_records_with_empty_values: true,
      skip_records_with_error: true,
    }).map((cells, index) => ({ delimiter, index, known: countRecognised(cells) })),
  )
  // One known word, such as "Question", turns up in data too.
  const [best] = candidates
    .filter(({ index, known }) => index === 0 || known > 1)
    .sort((a, b) => b.known - a.known)
  return best ?? { delimiter: ',', index: 0 }
}

function requireNeededColumns(map: ColumnMap, path: string): void {
  const found = map.columns.slice(0, 30).map(({ name }) => name.slice(0, 40))
  const params = { path, found: found.join(', ') }
  if (!hasField(map, 'email', 'author')) throw refusal('no-email-column', { params })
  if (!hasField(map, 'title', 'body')) throw refusal('no-text-column', { params })
}

export async function findHeader(file: TextFile): Promise<Header> {
  const params = { path: file.path }
  if (/^\s*(\[\s*)?\{\s*"/.test(file.head)) throw refusal('file-not-csv', { params })
  const { delimiter, index } = bestCandidate(file.head)
  let above = 0
  for await (const { line, cells } of readRecords(file, delimiter)) {
    if (above++ < index) continue
    const map = recogniseColumns(cells)
    requireNeededColumns(map, file.path)
    return { delimiter, line, hasPreamble: index > 0, map }
  }
  throw refusal('file-empty', { params })
}
