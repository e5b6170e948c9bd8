import { z } from 'zod'
import { refusal, type Problem } from '#shared/problems/problem'
import type { Choices } from '#shared/transfer/api'
import { FAILURE_HEADERS } from '#shared/transfer/failure-sheet'
import {
  dateOrders,
  fields,
  importKinds,
  takesManyColumns,
  type DateOrder,
  type ImportKind,
} from '#shared/transfer/vocabulary'
import { importers } from './importers'
import { listColumns, namesOf, type Column, type ColumnMap } from './reading/columns'
import { needsOrder, orderShownBy } from './reading/dates'
import { layoutSchema, readLayout, recordsOf, type Layout } from './reading/layout'
import { oldNumber } from './reading/old-number'
import type { SourceFile } from './reading/source-file'
import { looseKey } from './reading/words'

/** Every decision about a file. With it, any process reads the same rows. */
export const readingSchema = z.object({
  kind: z.enum(importKinds),
  layout: layoutSchema,
  columns: z.array(z.object({ name: z.string(), field: z.enum(fields) })).readonly(),
  isOwnExport: z.boolean(),
  dateOrder: z.enum(dateOrders).optional(),
  /** A date whose day and month cannot be told apart, even by the file's other dates. */
  ambiguousDate: z.string().optional(),
  rowCount: z.int(),
  highestNumber: z.int(),
})

export type Reading = z.infer<typeof readingSchema>

function indexOfColumn(map: ColumnMap, { headers }: Layout, column: string): number {
  const names = namesOf(headers)
  if (names.includes(column)) return names.indexOf(column)
  const index = names.map(looseKey).indexOf(looseKey(column))
  if (index < 0) throw refusal('unknown-column', { params: { column, found: listColumns(map) } })
  return index
}

/** A column that loses its field to a chosen one is kept as it is. */
function withChosen(map: ColumnMap, layout: Layout, chosen: Choices['columns'] = []): ColumnMap {
  const fieldAt = new Map(
    chosen.map(({ name, field }) => [indexOfColumn(map, layout, name), field]),
  )
  const taken = new Map<Column['field'], string>()
  for (const { name, field } of chosen.filter((column) => !takesManyColumns(column.field))) {
    const first = taken.get(field)
    if (first !== undefined) throw refusal('mapped-twice', { params: { first, second: name } })
    taken.set(field, name)
  }
  const columns = map.columns.map(({ name, field }, index) => ({
    name,
    field: fieldAt.get(index) ?? (taken.has(field) ? 'keep' : field),
  }))
  return { ...map, columns }
}

/** Bad rows count too, so that their numbers are still free once they are corrected. */
async function survey(file: SourceFile, kind: ImportKind, layout: Layout, { columns }: ColumnMap) {
  const numberAt = columns.findIndex(({ field }) => field === 'number')
  const datesAt = columns.flatMap(({ field }, index) =>
    importers[kind].dateFields.includes(field) ? index : [],
  )
  const orders = new Set<DateOrder | undefined>()
  let ambiguousDate: string | undefined
  let rowCount = 0
  let highestNumber = 0
  for await (const { cells } of recordsOf(file, layout)) {
    rowCount++
    highestNumber = Math.max(highestNumber, oldNumber(cells[numberAt]?.trim()) ?? 0)
    for (const date of datesAt.map((index) => cells[index]?.trim() ?? '')) {
      orders.add(orderShownBy(date))
      if (!ambiguousDate && needsOrder(date)) ambiguousDate = date
    }
  }
  const [order, contrary] = dateOrders.filter((shown) => orders.has(shown))
  const shown = order && !contrary ? { dateOrder: order } : { ambiguousDate }
  return { rowCount, highestNumber, ...shown }
}

/** Reads the file through, so that a broken one is refused before anything is written. */
export async function inspect(
  file: SourceFile,
  kind: ImportKind,
  choices: Choices = {},
): Promise<Reading> {
  const importer = importers[kind]
  const layout = await readLayout(file, {
    encoding: choices.encoding,
    listNames: importer.listNames,
    countKnown: (headers) =>
      importer.recognise(headers, false).columns.filter(({ field }) => field !== 'keep').length,
  })
  // The failed rows of a JSON file come back as a sheet.
  const nested = !layout.csv || layout.headers.some((header) => FAILURE_HEADERS.includes(header))
  const map = withChosen(importer.recognise(layout.headers, nested), layout, choices.columns)
  const surveyed = await survey(file, kind, layout, map)
  if (layout.headers.length === 0) {
    throw refusal(surveyed.rowCount > 0 ? 'broken-json' : 'file-empty', {
      params: { path: file.path, line: 1 },
    })
  }
  return {
    kind,
    layout,
    ...map,
    ...surveyed,
    ...(choices.date_order && { dateOrder: choices.date_order }),
  }
}

export function missingColumns(path: string, reading: Reading): Problem[] {
  const params = { path, found: listColumns(reading) }
  return importers[reading.kind].missing(reading).map((code) => ({ code, params }))
}
