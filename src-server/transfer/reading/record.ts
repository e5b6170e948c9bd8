import type { Problem } from '#shared/problems/problem'

/** One row of a file in any format, with a cell for each of the file's columns. */
export interface FileRecord {
  /** The physical line on which it begins. */
  readonly line: number
  readonly cells: readonly string[]
  /** Why the cells cannot be told apart, if they cannot. */
  readonly problem?: Problem
}
