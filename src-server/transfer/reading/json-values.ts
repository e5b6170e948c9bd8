import { JSONParser, TokenType } from '@streamparser/json'
import { refusal } from '#shared/problems/problem'
import { RECORD_LIMIT, recordTooLarge } from './record'
import { linesOf, type TextFile } from './text-file'

export interface JsonValue {
  readonly line: number
  /** The line's text, if that is not JSON. */
  readonly value: unknown
}

/** APIs wrap their lists: `{ "tickets": [ … ], "next_page": null }`. */
const WRAPPERS = ['data', 'results', 'items', 'records', 'rows']

/** JSON under a comment or in a code fence is still JSON, and its errors must say so. */
const REMARKS = /^(\s*(\/\/|#|```).*[\r\n])*/

/** The format of a file that begins so, and the path to the records of a JSON document. */
export function recogniseJson(head: string, listNames: readonly string[]) {
  const text = head.replace(REMARKS, '').trimStart()
  if (/^\[\s*([{\]]|$)/.test(text)) return { format: 'json', path: '$.*' } as const
  if (!/^\{\s*["}]/.test(text)) return undefined
  const list = outerLists(text).find((name) => [...listNames, ...WRAPPERS].includes(name))
  if (list) return { format: 'json', path: `$.${list}.*` } as const
  const [first = ''] = text.split(/[\r\n]/, 1)
  const spansLines = first.length < text.length && /^\s*"/.test(text.slice(first.length))
  return spansLines
    ? ({ format: 'json', path: '$' } as const)
    : ({ format: 'jsonl', path: null } as const)
}

/** The keys of the outermost object that hold lists of objects. */
function outerLists(text: string): string[] {
  const marks = text.matchAll(/"(\w+)"(?=\s*:\s*\[\s*[{\]])|"(?:[^"\\]|\\.)*"?|[{}[\]]/g)
  const names: string[] = []
  let depth = 0
  for (const [mark, name] of marks) {
    if (name && depth === 1) names.push(name)
    else if (mark === '{' || mark === '[') depth++
    else if (mark === '}' || mark === ']') depth--
  }
  return names
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A broken line is one bad row. */
export async function* jsonLines(file: TextFile): AsyncGenerator<JsonValue> {
  for await (const [line, text] of linesOf(file)) {
    if (text.length > RECORD_LIMIT) throw recordTooLarge(file.path, line)
    // Trimming also takes the byte-order mark of a second file that was appended.
    const trimmed = text.trim()
    if (trimmed !== '') yield { line, value: parseJson(trimmed.replace(/,$/, '')) ?? trimmed }
  }
}

/** The values at a path, one at a time however large the document is. */
export async function* jsonValues(file: TextFile, path: string): AsyncGenerator<JsonValue> {
  // Without a buffer it decodes each character by itself, and drops U+FEFF as a byte-order mark.
  const stringBufferSize = 64 * 1024
  const parser = new JSONParser({
    paths: [path],
    keepStack: false,
    separator: '',
    stringBufferSize,
  })
  const found: JsonValue[] = []
  const openedOn: number[] = []
  let line = 1
  let valueLine = 1
  let sinceToken = 0
  parser.onToken = ({ token }) => {
    sinceToken = 0
    if (token === TokenType.LEFT_BRACE) openedOn.push(line)
    valueLine = (token === TokenType.RIGHT_BRACE ? openedOn.pop() : undefined) ?? line
  }
  parser.onValue = ({ value }) => found.push({ line: valueLine, value })
  parser.onError = () => {
    throw refusal('broken-json', { params: { path: file.path, line } })
  }
  for await (const chunk of file.chunks()) {
    for (const part of chunk.split(/(?<=\n)/)) {
      parser.write(part)
      if (part.endsWith('\n')) line++
    }
    yield* found.splice(0)
    sinceToken += chunk.length
    if (sinceToken > RECORD_LIMIT) throw recordTooLarge(file.path, line)
  }
  if (!parser.isEnded) parser.end()
}
