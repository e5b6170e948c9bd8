import { v5, v7 } from 'uuid'

// Rows that are made one after another get ids that sort side by side. A page of the feed then
// lands on a few pages of each index, where random ids would rewrite one for every row.

/** The first 48 bits, which in version 7 are the time. */
const PLACE_LENGTH = '00000000-0000'.length
const PLACES = 2 ** 48

export const newRowId = (): string => v7()

/** Moves a hashed id to the place of another. Version 8 is the one for layouts of one's own. */
export function beside(neighbour: string, hashed: string): string {
  return `${neighbour.slice(0, PLACE_LENGTH)}-8${hashed.slice(PLACE_LENGTH + 2)}`
}

/** Moves a hashed id to a place that is a whole number, such as a time. */
export function placedAt(place: number, hashed: string): string {
  const hex = (place % PLACES).toString(16).padStart(12, '0')
  return beside(`${hex.slice(0, 8)}-${hex.slice(8)}`, hashed)
}

/** The same two always give the same id. */
export const idWithin = (parent: string, name: string) => beside(parent, v5(name, parent))
