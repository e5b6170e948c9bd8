import { JSONParser, TokenType } from '@streamparser/json'
import { refusal } from '#shared/problems/problem'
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
  const lists = text.matchAll(/"(\w+)"\s*:\s*\[\s*[{\]]/g)
  const list = [...lists].find(
    ({ index, 1: name = '' }) =>
      [...listNames, ...WRAPPERS].includes(name) && depthAt(text, index) === 1,
  )
  if (list) return { format: 'json', path: `$.${list[1] ?? ''}.*` } as const
  const [first = ''] = text.split(/[\r\n]/, 1)
  const spansLines = first.length < text.length && /^\s*"/.test(text.slice(first.length))
  return spansLines
    ? ({ format: 'json', path: '$' } as const)
    : ({ format: 'jsonl', path: null } as const)
}

function depthAt(text: string, index: number): number {
  const marks = text.slice(0, index).replace(/"(?:[^"\\]|\\.)*"|[^{}[\]]/g, '')
  return 2 * marks.replace(/[}\]]/g, '').length - marks.length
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
    // Trimming also takes the byte-order mark of a second file that was appended.
    const trimmed = text.trim()
    if (trimmed !== '') yield { line, value: parseJson(trimmed.replace(/,$/, '')) ?? trimmed }
  }
}

/** The values at a path, one at a time however large the document is. */
export async function* jsonValues(file: TextFile, path: string): AsyncGenerator<JsonValue> {
  const parser = new JSONParser({ paths: [path], keepStack: false, separator: '' })
  const found: JsonValue[] = []
  const openedOn: number[] = []
  let line = 1
  let valueLine = 1
  parser.onToken = ({ token }) => {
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
  }
  if (!parser.isEnded) parser.end()
}
