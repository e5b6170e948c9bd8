import { z } from 'zod'
import { DAY } from '../time/clock'

/** Ten years of days still make a chart and a file. */
export const RANGE_LIMIT = 3660

const dayField = z.iso
  .date('invalid-date')
  .refine((day) => day >= '1970' && day < '2200', 'invalid-date')

/** Calendar days, "2026-03-28". Both ends are included. */
export interface Range {
  readonly from: string
  readonly to: string
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10)
}

export function lengthOf({ from, to }: Range): number {
  return (Date.parse(to) - Date.parse(from)) / DAY + 1
}

export const rangeSchema = z
  .object({ from: dayField, to: dayField })
  .refine((range) => !(lengthOf(range) < 1), { path: ['to'], error: 'ends-before-start' })
  .refine((range) => !(lengthOf(range) > RANGE_LIMIT), { path: ['to'], error: 'range-too-long' })

export function daysOf(range: Range): string[] {
  return Array.from({ length: lengthOf(range) }, (_, index) => addDays(range.from, index))
}

export function isIn({ from, to }: Range, day: string): boolean {
  return day >= from && day <= to
}

export function daysUpTo(to: string, length: number): Range {
  return { from: addDays(to, 1 - length), to }
}

/** The range of the same length that ends where this one begins. */
export function rangeBefore(range: Range): Range {
  return daysUpTo(addDays(range.from, -1), lengthOf(range))
}

/** Whole weeks, so that they compare. They end with the range, and the first may begin before it. */
export function weeksOf(range: Range): Range[] {
  return Array.from({ length: Math.ceil(lengthOf(range) / 7) }, (_, index) =>
    daysUpTo(addDays(range.to, -7 * index), 7),
  ).reverse()
}
