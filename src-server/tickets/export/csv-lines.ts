import { stringify } from 'csv-stringify/sync'
import { guardCell } from '#shared/text/formula-guard'

/** Without it, Excel reads UTF-8 in the computer's legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF'

export function csvLines(rows: readonly string[][]): string {
  // Some spreadsheets also split at semicolons and tabs, which would start an unguarded cell.
  return stringify(
    rows.map((cells) => cells.map(guardCell)),
    { record_delimiter: 'windows', quoted_match: /^\s|[;\t\r\n]/ },
  )
}

export function csvHead(headers: string[]): string {
  return BYTE_ORDER_MARK + csvLines([headers])
}
