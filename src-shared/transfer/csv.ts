import { guardCell } from '../text/formula-guard'

/** Without it, Excel reads UTF-8 in the computer's legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF'

export type Cell = string | number | null
type Rows = readonly (readonly Cell[])[]

function written(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '')
  const text = guardCell(cell)
  // Some spreadsheets also split at semicolons and tabs, which would start an unguarded cell.
  return /^\s|[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Numbers stay numbers, and no text can become a formula. */
export function csvLines(rows: Rows): string {
  return rows.map((cells) => `${cells.map(written).join(',')}\r\n`).join('')
}

/** A whole file, or its start. */
export function toCsv(rows: Rows): string {
  return BYTE_ORDER_MARK + csvLines(rows)
}
