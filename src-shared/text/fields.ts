import { z } from 'zod'

/** PostgreSQL stores neither NUL nor half a surrogate pair, so both become U+FFFD everywhere. */
export function storable(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\uFFFD')
}

/** One line of text, which may be empty. */
export function optionalLine(maxLength: number) {
  return z
    .string()
    .overwrite((text) => storable(text).replace(/\s+/g, ' ').trim())
    .max(maxLength)
}

export function line(maxLength: number) {
  return optionalLine(maxLength).min(1, 'required')
}

/** Many lines. Leading spaces stay, since they mean something in Markdown and in pasted code. */
export function optionalParagraphs(maxLength: number) {
  return z
    .string()
    .overwrite((text) => storable(text).replace(/\r\n?/g, '\n').trimEnd())
    .max(maxLength)
}

export function paragraphs(maxLength: number) {
  return optionalParagraphs(maxLength).min(1, 'required')
}

/** Loose on purpose: real addresses have accents, apostrophes and plus signs. */
const EMAIL = /^[^\s@<>(),;:"\p{C}]+@[^\s@<>(),;:".\p{C}]+(\.[^\s@<>(),;:".\p{C}]+)+$/u

export const emailAddress = z
  .string()
  .trim()
  .toLowerCase()
  .min(1, 'required')
  .max(254, { abort: true })
  .regex(EMAIL, 'invalid-email')

export const id = z.uuid().toLowerCase()

/** Milliseconds since 1970, UTC. */
export const timestamp = z.int()

/** A time that someone entered. One outside 1970 to 2199 is a slip. */
export const moment = timestamp.refine((time) => time >= 0 && time < Date.UTC(2200), 'invalid-date')
