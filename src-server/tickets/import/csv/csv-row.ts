import type { z } from 'zod'
import { Refusal, type Problem, type ProblemCode } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { storable } from '#shared/text/fields'
import { unguardCell } from '#shared/text/formula-guard'
import type { SourceValue } from '../ticket-draft'
import type { ColumnMap, Field } from './columns'

const QUOTED_LENGTH = 60

/** One row's cells by their meaning. It gathers what is wrong, so that one run reports it all. */
export class CsvRow {
  readonly problems: Problem[] = []
  readonly values: readonly (SourceValue & { field: Field | undefined })[]
  private readonly texts: readonly string[]

  constructor(
    readonly map: ColumnMap,
    cells: readonly string[],
  ) {
    this.texts = map.isOwnExport ? cells.map(unguardCell) : cells
    this.values = map.columns.map(({ name, field }, index) => {
      const text = storable(this.texts[index] ?? '').replace(/\r\n?/g, '\n')
      return { name, field, value: text.trim() }
    })
  }

  /** Undefined if the cell is empty or there is no such column. */
  get(field: Field): SourceValue | undefined {
    const cell = this.values[this.indexOf(field)]
    return cell?.value ? { name: cell.name, value: cell.value } : undefined
  }

  /** `input` is the cell as it was written, unless the caller has taken that apart. */
  parse<Output>(field: Field, schema: z.ZodType<Output>, input?: unknown): Output | undefined {
    try {
      return validate(schema, input ?? this.texts[this.indexOf(field)])
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const name = this.nameOf(field)
      this.problems.push(...error.problems.map((problem) => ({ ...problem, field: name })))
      return undefined
    }
  }

  parseIfFilled<Output>(field: Field, schema: z.ZodType<Output>): Output | undefined {
    return this.get(field) && this.parse(field, schema)
  }

  /** Finds what a filled cell means, or else objects to it. */
  interpret<Meaning>(field: Field, read: (text: string) => Meaning, code: ProblemCode) {
    const cell = this.get(field)
    const meaning = cell && read(cell.value)
    if (cell && meaning === undefined) this.object(field, code)
    return meaning
  }

  object(field: Field, code: ProblemCode): void {
    // JSON's quoting keeps a line break or an escape sequence away from the terminal.
    const value = JSON.stringify(this.get(field)?.value.slice(0, QUOTED_LENGTH) ?? '')
    this.problems.push({ code, field: this.nameOf(field), params: { value } })
  }

  nameOf(field: Field): string | undefined {
    return this.values[this.indexOf(field)]?.name
  }

  private indexOf(field: Field): number {
    return this.values.findIndex((cell) => cell.field === field)
  }
}
