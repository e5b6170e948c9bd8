import { storable } from '#shared/text/fields'
import { FAILURE_HEADERS } from '#shared/transfer/failure-sheet'
import type { Field } from '#shared/transfer/vocabulary'

export interface Column {
  /** The header, numbered if it is empty or repeats another. */
  readonly name: string
  readonly field: Field
}

/** What each column of a file means. Whoever reads rows does not care how that was decided. */
export interface ColumnMap {
  readonly columns: readonly Column[]
  readonly isOwnExport: boolean
}

/** For each field, the keys of the headers that stand for it, the most telling first. */
export type KnownHeaders = readonly (readonly [Field, readonly string[]])[]

export function namesOf(headers: readonly string[]): string[] {
  const taken = new Set<string>()
  const lastCounts = new Map<string, number>()
  headers.forEach((header, index) => {
    const name = storable(header) || `#${index + 1}`
    let candidate = name
    let count = lastCounts.get(name) ?? 1
    while (taken.has(candidate)) candidate = `${name} (${++count})`
    lastCounts.set(name, count)
    taken.add(candidate)
  })
  return [...taken]
}

/** Gives each field its best column. `keys` has an entry for each header. */
export function matchColumns(
  headers: readonly string[],
  keys: readonly string[],
  known: KnownHeaders,
  otherwise: (header: string) => Field = () => 'keep',
): Column[] {
  const fields = new Map<number, Field>()
  for (const [field, candidates] of known) {
    const key = candidates.find((candidate) => keys.includes(candidate))
    if (key !== undefined) fields.set(keys.indexOf(key), field)
  }
  return namesOf(headers).map((name, index) => ({
    name,
    field: FAILURE_HEADERS.includes(name) ? 'ignore' : (fields.get(index) ?? otherwise(name)),
  }))
}

export function hasField({ columns }: ColumnMap, ...fields: Field[]): boolean {
  return columns.some(({ field }) => fields.includes(field))
}

/** The headers, for a message that says which one is missing. */
export function listColumns({ columns }: ColumnMap): string {
  return columns
    .slice(0, 30)
    .map(({ name }) => name.slice(0, 40))
    .join(', ')
}

/** "Created", "Created at", "Date created". A bare "Date" could be that of anything. */
export function timeHeaders(...verbs: string[]): string[] {
  return verbs.flatMap((verb) => [
    ...['at', 'on', 'time', 'date', 'atutc', ''].map((suffix) => verb + suffix),
    `date${verb}`,
  ])
}
