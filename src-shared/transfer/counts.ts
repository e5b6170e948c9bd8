import { z } from 'zod'
import type { ImportKind } from './vocabulary'

const count = z.int().default(0)

export const countsSchema = z.object({
  rows: count,
  tickets: count,
  contacts: count,
  /** Contacts who were here already, and about whom the file says something new. */
  updated: count,
  /** New tickets that had no old number, or could not keep it. */
  renumbered: count,
  /** Rows that an earlier import brought in. */
  present: count,
  /** Rows that are exact copies of one further up. */
  repeated: count,
  rejected: count,
})

export type Counts = z.infer<typeof countsSchema>

const names = countsSchema.keyof().options

export function sumOf(...parts: Partial<Counts>[]): Counts {
  const sum = countsSchema.parse({})
  for (const part of parts) for (const name of names) sum[name] += part[name] ?? 0
  return sum
}

export function countsWorthShowing(kind: ImportKind, counts: Counts): (keyof Counts)[] {
  return names.filter((name) => ['rows', kind, 'contacts'].includes(name) || counts[name] > 0)
}
