/** Apostrophes count as part of the start, so that a guard is never mistaken for typed text. */
const FORMULA_START = /^['\s]*[=+\-@＝＋－＠]|^'*[\t\r]/

/** A spreadsheet shows a cell that begins with an apostrophe, and does not run it. */
export function guardCell(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text
}

export function unguardCell(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell.slice(1)) ? cell.slice(1) : cell
}
