import { refusal } from '#shared/problems/problem'

/** With variables, each line of PHP can double the one before, so a file's size says nothing. */
const CHARACTER_LIMIT = 5_000_000
const ENTRY_LIMIT = 100_000

export function requireRoomForText(characters: number): void {
  if (characters <= CHARACTER_LIMIT) return
  throw refusal('too-much-text', { params: { limit: CHARACTER_LIMIT } })
}

export function requireRoomForEntries(count: number): void {
  if (count > ENTRY_LIMIT) throw refusal('too-many-messages', { params: { limit: ENTRY_LIMIT } })
}

/** Adds up what one file gives, and refuses the file as soon as that is too much. */
export function createTally() {
  let entries = 0
  let characters = 0
  return (key: string, value: unknown): void => {
    characters += key.length + (typeof value === 'string' ? value.length : 0)
    requireRoomForEntries(++entries)
    requireRoomForText(characters)
  }
}

export type Tally = ReturnType<typeof createTally>
