import { isUtf8 } from 'node:buffer'
import { NESTING_LIMIT, tooDeep } from '#shared/problems/nesting'
import { requireRoomForEntries, requireRoomForText } from './file-limits'
import { expressionNode } from './php-nodes'

/** Something that only running the file would give. */
interface Computed {
  readonly node: unknown
}

export type PhpArray = Map<string | Computed, PhpValue>
export type PhpValue = string | PhpArray | Computed
export type Variables = ReadonlyMap<string, PhpValue>

/** Gives the value of an expression inside the one at hand. */
type Read = (node: unknown) => PhpValue

interface Item {
  readonly key?: unknown
  readonly value?: unknown
  readonly unpack: boolean
}

const isIndex = (key: unknown) => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key)

/** One character for each byte that is written as an escape, to tell them from a typed "Ã©". */
function escapedBytesIn(raw: string): string {
  const escapes = raw.matchAll(/\\(?:x([\da-f]{2})|([0-7]{3})|\\)/gi)
  return Array.from(escapes, ([, hex, octal = '0']) =>
    String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8)),
  ).join('')
}

/** php-parser reads "\xC3\xA9" as two characters, where PHP means the two bytes of "é". */
function withBytesDecoded({ value, raw }: { value: string; raw: string }): string {
  const escaped = escapedBytesIn(raw)
  return value.replace(/[\xc2-\xf4][\x80-\xbf]+/g, (run) => {
    const bytes = Buffer.from(run, 'latin1')
    return escaped.includes(run) && isUtf8(bytes) ? bytes.toString() : run
  })
}

function arrayOf(items: readonly Item[], read: Read): PhpArray {
  const array: PhpArray = new Map()
  let nextIndex = 0
  const put = (key: string | Computed | undefined, value: PhpValue) => {
    const name = key ?? String(nextIndex)
    if (isIndex(name)) nextIndex = Math.max(nextIndex, Number(name) + 1)
    requireRoomForEntries(array.set(name, value).size)
  }
  for (const item of items) {
    const value = read(item.value)
    if (!item.unpack) put(item.key ? textOf([item.key], item.key, read) : undefined, value)
    else if (!(value instanceof Map)) put({ node: item.value }, value)
    else for (const [key, inner] of value) put(isIndex(key) ? undefined : key, inner)
  }
  return array
}

function textOf(parts: readonly unknown[], node: unknown, read: Read): string | Computed {
  const values = parts.map((part) => read(part))
  if (!values.every((value) => typeof value === 'string')) return { node }
  requireRoomForText(values.reduce((sum, { length }) => sum + length, 0))
  return values.join('')
}

/** To the parser, `'a' . 'b' . 'c'` is one level deeper with each part. */
function joinedParts(node: unknown): unknown[] {
  const parts: unknown[] = []
  for (let rest = node; ;) {
    const { data: known } = expressionNode.safeParse(rest)
    if (known?.kind !== 'bin') return [rest, ...parts.reverse()]
    parts.push(known.right)
    rest = known.left
  }
}

/** The value of an expression, as far as reading it can tell. */
export function valueOf(node: unknown, variables: Variables, depth = 0): PhpValue {
  if (depth > NESTING_LIMIT) throw tooDeep()
  const read = (inner: unknown) => valueOf(inner, variables, depth + 1)
  const { data: known } = expressionNode.safeParse(node)
  switch (known?.kind) {
    case 'string':
      return withBytesDecoded(known)
    case 'nowdoc':
    case 'number':
      return known.value
    case 'encapsed': {
      const parts = known.value.map(({ expression }) => expression)
      return textOf(parts, node, read)
    }
    case 'bin':
      return textOf(joinedParts(node), node, read)
    case 'array':
      return arrayOf(known.items, read)
    case 'call': {
      const merged = known.arguments.map((value) => ({ value, unpack: true }))
      return arrayOf(merged, read)
    }
    case 'name':
      return /^\\?PHP_EOL$/.test(known.name) ? '\n' : { node }
    case 'variable':
      return variables.get(known.name) ?? { node }
    case undefined:
      return { node }
  }
}
