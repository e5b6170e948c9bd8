import type { z } from 'zod'
import { nestsTooDeep, TOO_DEEP } from '#shared/problems/nesting'
import { Refusal, type Problem, type ProblemCode } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { storable } from '#shared/text/fields'
import { FAILURE_HEADERS } from '#shared/transfer/failure-sheet'
import type { DateOrder, Field } from '#shared/transfer/vocabulary'
import type { ColumnMap } from './columns'
import { needsOrder, parseBirthday, parseTime } from './dates'
import { parseJson } from './json-values'
import { meansNothing, yesOrNo } from './words'

const QUOTED_LENGTH = 60

/** A value under the name that the source has for it. */
export interface SourceValue {
  readonly name: string
  readonly value: string
}

export interface RowSetting extends ColumnMap {
  readonly dateOrder: DateOrder | undefined
  readonly now: number
}

/** One row's cells by their meaning. It gathers what is wrong, so that one run reports it all. */
export class Row {
  readonly problems: Problem[] = []
  readonly values: readonly (SourceValue & { field: Field })[]

  constructor(
    readonly setting: RowSetting,
    private readonly cells: readonly string[],
  ) {
    this.values = setting.columns.map(({ name, field }, index) => {
      // Other ignored cells stay, so that a row is known again however its columns are mapped.
      const cell = FAILURE_HEADERS.includes(name) ? '' : (cells[index] ?? '')
      const text = storable(cell).replace(/\r\n?/g, '\n')
      return { name, field, value: text.trim() }
    })
  }

  /** Undefined if the cell is empty or there is no such column. */
  get(field: Field): SourceValue | undefined {
    const cell = this.values[this.indexOf(field)]
    return cell?.value ? { name: cell.name, value: cell.value } : undefined
  }

  /** The filled cells of any of the fields. */
  all(...fields: Field[]): SourceValue[] {
    return this.values
      .filter(({ field, value }) => value !== '' && fields.includes(field))
      .map(({ name, value }) => ({ name, value }))
  }

  /** For a value that the caller has taken from the column of that name. */
  check<Output>(name: string | undefined, schema: z.ZodType<Output>, input: unknown) {
    try {
      return validate(schema, input)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const fieldOf = (path = 'input') => (path === 'input' ? name : `${name ?? ''}.${path}`)
      this.problems.push(
        ...error.problems.map((problem) => ({ ...problem, field: fieldOf(problem.field) })),
      )
      return undefined
    }
  }

  /** Space around a cell is padding, except in our own exports. */
  parse<Output>(field: Field, schema: z.ZodType<Output>): Output | undefined {
    const cell = this.get(field)
    const text = this.setting.isOwnExport ? this.cells[this.indexOf(field)] : cell?.value
    return cell && this.check(cell.name, schema, text)
  }

  parseJson<Output>(field: Field, schema: z.ZodType<Output>): Output | undefined {
    const cell = this.get(field)
    if (!cell) return undefined
    const value = parseJson(cell.value) ?? cell.value
    if (!nestsTooDeep(value)) return this.check(cell.name, schema, value)
    this.problems.push({ ...TOO_DEEP, field: cell.name })
    return undefined
  }

  /** Finds what a filled cell means, or else objects to it. */
  interpret<Meaning>(field: Field, read: (text: string) => Meaning, code: ProblemCode) {
    const text = this.get(field)?.value
    if (text === undefined || meansNothing(text)) return undefined
    const meaning = read(text)
    if (meaning === undefined) this.object(field, code, text)
    return meaning
  }

  yesOrNo(field: Field): boolean | undefined {
    return this.interpret(field, yesOrNo, 'not-yes-or-no')
  }

  /** `text` is for a time that stands inside the cell. */
  time(field: Field, text = this.get(field)?.value): number | undefined {
    return this.date(field, text, parseTime)
  }

  birthday(field: Field): string | undefined {
    return this.date(field, this.get(field)?.value, (text, order) =>
      parseBirthday(text, order, this.setting.now),
    )
  }

  object(field: Field, code: ProblemCode, text = ''): void {
    // JSON's quoting keeps a line break or an escape sequence away from the terminal.
    const value = JSON.stringify(text.slice(0, QUOTED_LENGTH))
    this.problems.push({ code, field: this.nameOf(field), params: { value } })
  }

  nameOf(field: Field): string | undefined {
    return this.values[this.indexOf(field)]?.name
  }

  private date<Value>(
    field: Field,
    text: string | undefined,
    read: (text: string, order: DateOrder | undefined) => Value | undefined,
  ): Value | undefined {
    if (!text || meansNothing(text)) return undefined
    const { dateOrder } = this.setting
    const isAmbiguous = !dateOrder && needsOrder(text)
    const value = isAmbiguous ? undefined : read(text, dateOrder)
    if (value === undefined)
      this.object(field, isAmbiguous ? 'ambiguous-date' : 'unreadable-date', text)
    return value
  }

  private indexOf(field: Field): number {
    return this.values.findIndex((cell) => cell.field === field)
  }
}
