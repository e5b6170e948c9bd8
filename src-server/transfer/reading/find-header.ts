import { parse } from 'csv-parse/sync'
import { refusal } from '#shared/problems/problem'
import { csvDialect, csvRecords } from './csv-records'
import type { TextFile } from './text-file'

const DELIMITERS = [',', ';', '\t', '|']
/** A report's title, or Excel's "sep=;", may stand above the header. */
const RECORDS_SEARCHED = 20

/** How many of the cells are headers that mean something. */
type CountKnown = (cells: readonly string[]) => number

function candidatesFor(head: string, delimiter: string, countKnown: CountKnown) {
  const records = parse(head, {
    ...csvDialect,
    delimiter,
    to: RECORDS_SEARCHED,
    skip_records_with_empty_values: true,
    skip_records_with_error: true,
  })
  return records.map((cells, index) => {
    const known = countKnown(cells)
    const alike = records.filter(({ length }) => length === cells.length).length
    // One known word, such as "Question", turns up in data too.
    const isTelling = index === 0 || known > 1 || (cells.length === 1 && alike === records.length)
    return { delimiter, index, known: isTelling ? known : 0, area: alike * (cells.length - 1) }
  })
}

/**
 * The header and the delimiter are those that reveal the most known names, which commas in text
 * cannot fool. Where no name is known, they are those that give the largest regular table.
 */
export async function findHeader(file: TextFile, head: string, countKnown: CountKnown) {
  const [{ delimiter, index } = { delimiter: ',', index: 0 }] = DELIMITERS.flatMap((candidate) =>
    candidatesFor(head, candidate, countKnown),
  ).sort((a, b) => b.known - a.known || b.area - a.area)
  let above = 0
  for await (const { line, cells } of csvRecords(file, delimiter)) {
    if (above++ === index) return { delimiter, line, cells, hasPreamble: index > 0 }
  }
  throw refusal('file-empty', { params: { path: file.path } })
}
