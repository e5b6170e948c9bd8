import { isUtf8 } from 'node:buffer'
import { expressionNode } from './php-nodes'

/** Something that only running the file would give. */
interface Computed {
  readonly node: unknown
}

type PhpArray = Map<string | Computed, PhpValue>
export type PhpValue = string | PhpArray | Computed
export type Variables = ReadonlyMap<string, PhpValue>

interface Item {
  readonly key?: unknown
  readonly value?: unknown
  readonly unpack: boolean
}

const isIndex = (key: unknown) => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key)

/** php-parser reads "\xC3\xA9" as two characters, where PHP means the two bytes of "é". */
function withBytesDecoded({ value, raw }: { value: string; raw: string }): string {
  if (!/\\(x[89a-f]|[23][0-7]{2})/i.test(raw)) return value
  return value.replace(/[\xc2-\xf4][\x80-\xbf]+/g, (run) => {
    const bytes = Buffer.from(run, 'latin1')
    return isUtf8(bytes) ? bytes.toString() : run
  })
}

function arrayOf(items: readonly Item[], variables: Variables): PhpArray {
  const array: PhpArray = new Map()
  let nextIndex = 0
  const put = (key: string | Computed | undefined, value: PhpValue) => {
    const name = key ?? String(nextIndex)
    if (isIndex(name)) nextIndex = Math.max(nextIndex, Number(name) + 1)
    array.set(name, value)
  }
  for (const item of items) {
    const value = valueOf(item.value, variables)
    if (!item.unpack) put(item.key ? textOf([item.key], item.key, variables) : undefined, value)
    else if (!(value instanceof Map)) put({ node: item.value }, value)
    else for (const [key, inner] of value) put(isIndex(key) ? undefined : key, inner)
  }
  return array
}

function textOf(parts: readonly unknown[], node: unknown, variables: Variables): string | Computed {
  const values = parts.map((part) => valueOf(part, variables))
  return values.every((value) => typeof value === 'string') ? values.join('') : { node }
}

/** The value of an expression, as far as reading it can tell. */
export function valueOf(node: unknown, variables: Variables): PhpValue {
  const { data: known } = expressionNode.safeParse(node)
  switch (known?.kind) {
    case 'string':
      return withBytesDecoded(known)
    case 'nowdoc':
    case 'number':
      return known.value
    case 'encapsed': {
      const parts = known.value.map(({ expression }) => expression)
      return textOf(parts, node, variables)
    }
    case 'bin':
      return textOf([known.left, known.right], node, variables)
    case 'array':
      return arrayOf(known.items, variables)
    case 'call': {
      const merged = known.arguments.map((value) => ({ value, unpack: true }))
      return arrayOf(merged, variables)
    }
    case 'name':
      return /^\\?PHP_EOL$/.test(known.name) ? '\n' : { node }
    case 'variable':
      return variables.get(known.name) ?? { node }
    case undefined:
      return { node }
  }
}
