import { MEGABYTE } from '#shared/attachments/limits'
import { refusal, type Problem } from '#shared/problems/problem'

/** Far above any real row. It keeps an unclosed quote from drawing a whole file into memory. */
export const RECORD_LIMIT = 32 * MEGABYTE

export function recordTooLarge(path: string, line: number) {
  return refusal('row-too-large', { params: { path, line, limit: RECORD_LIMIT / MEGABYTE } })
}

/** One row of a file in any format, with a cell for each of the file's columns. */
export interface FileRecord {
  /** The physical line on which it begins. */
  readonly line: number
  readonly cells: readonly string[]
  /** Why the cells cannot be told apart, if they cannot. */
  readonly problem?: Problem
}
