import { z } from 'zod'
import type { Translate } from '../i18n/catalog'
import { describeProblem, problemSchema } from '../problems/problem'
import { csvLines, toCsv } from './csv'

/** A row that was not imported, as the file has it. */
export const failureSchema = z.object({
  /** Its place among the file's rows, from 1. */
  row: z.int(),
  line: z.int(),
  problems: z.array(problemSchema).readonly(),
  cells: z.array(z.string()).readonly(),
})

export type Failure = z.infer<typeof failureSchema>

/** An import knows these and ignores them, so that the corrected sheet can be imported as it is. */
export const FAILURE_HEADERS: readonly string[] = ['Import line', 'Import error']

export function reasonFor(t: Translate, { problems }: Pick<Failure, 'problems'>): string {
  return problems.map((problem) => describeProblem(t, problem)).join(' ')
}

/** A sheet that fails a second time has the new reasons in place of the old. */
export function failureSheet(t: Translate, headers: readonly string[]) {
  const original = (cells: readonly string[]) =>
    cells.filter((_, index) => !FAILURE_HEADERS.includes(headers[index] ?? ''))
  return {
    head: toCsv([[...FAILURE_HEADERS, ...original(headers)]]),
    lines: (failures: readonly Failure[]) =>
      csvLines(failures.map((row) => [row.line, reasonFor(t, row), ...original(row.cells)])),
  }
}
