import { escapeText } from '../escape-text'
import type { Remark } from '../remark'

/** A name stops before a last underscore, which in `_:name_` is Markdown. */
const COLON_NAME = /(:[a-z](?:\w*[a-z\d])?)/i

/**
 * Laravel replaces only the names that it is given, which a file does not tell. A colon that
 * follows a letter or a digit, as in `mailto:ana` or `H:i`, is taken to begin none.
 */
function piecesOf(line: string) {
  const pieces = line.split(COLON_NAME)
  return pieces.map((text, index) => ({
    text,
    name: index % 2 === 1 ? text.slice(1) : undefined,
    followsWord: /[a-z\d]$/i.test(pieces[index - 1] ?? ''),
  }))
}

/** In lower case, the names in a line that are placeholders beyond doubt. */
export function clearNames(line: string): string[] {
  return piecesOf(line).flatMap(({ name, followsWord }) =>
    name && !followsWord ? name.toLowerCase() : [],
  )
}

/** Turns `:name` into `{name}`. `known` names are placeholders wherever they stand. */
export function convertPlaceholders(line: string, known: readonly string[]) {
  const remarks: Remark[] = []
  const pieces = piecesOf(line).map(({ text, name }) => {
    if (name && known.includes(name.toLowerCase())) return `{${name}}`
    if (name && name.length > 1) remarks.push({ reason: 'colon', params: { text } })
    return escapeText(text)
  })
  // The catalog would read a leading "[1]" as a range.
  return { text: pieces.join('').replace(/^\[/, "{'['}"), remarks }
}
