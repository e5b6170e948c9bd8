import { Engine } from 'php-parser'
import { NESTING_LIMIT, tooDeep } from '#shared/problems/nesting'
import type { Entry } from './entry'
import { createTally } from './file-limits'
import { locatedNode, statementNode } from './php-nodes'
import { valueOf, type PhpArray, type PhpValue } from './php-values'

const EXCERPT = 60

function locate(code: string, node: unknown) {
  const { start, end } = locatedNode.parse(node).loc
  return { line: start.line, code: code.slice(start.offset, end.offset).slice(0, EXCERPT) }
}

function entriesOf(code: string, group: string, array: PhpArray): Entry[] {
  const tally = createTally()

  function below(key: string, members: PhpArray, depth: number): Entry[] {
    // Variables can nest arrays deeper than any one expression does.
    if (depth > NESTING_LIMIT) throw tooDeep()
    return [...members].flatMap(([name, inner]) =>
      typeof name === 'string' ? at(`${key}.${name}`, inner, depth) : at(key, name, depth),
    )
  }

  function at(key: string, value: PhpValue, depth: number): Entry[] {
    tally(key, value)
    if (typeof value === 'string') return [{ key, line: value }]
    if (value instanceof Map) return below(key, value, depth + 1)
    return [{ key, reason: 'computed', params: locate(code, value.node), isSkipped: true }]
  }

  return below(group, array, 1)
}

function parse(code: string): readonly unknown[] {
  const engine = new Engine({ parser: { version: '8.4' }, ast: { withPositions: true } })
  try {
    return engine.parseCode(code, '').children
  } catch (error) {
    if (error instanceof RangeError && error.message.includes('call stack')) throw tooDeep()
    // Some bad input, such as an escape beyond Unicode, is another kind of error to the parser.
    throw new SyntaxError(error instanceof Error ? error.message : String(error), { cause: error })
  }
}

function flattened(statements: readonly unknown[]): unknown[] {
  return statements.flatMap((statement) => {
    const { data: known } = statementNode.safeParse(statement)
    return known && 'children' in known ? flattened(known.children) : [statement]
  })
}

/**
 * The lines of a file that returns an array, by keys that begin with `group`. Nothing is run.
 * Throws a SyntaxError if it is not PHP.
 */
export function readPhp(code: string, group: string): Entry[] {
  const variables = new Map<string, PhpValue>()
  const remarks: Entry[] = []
  for (const statement of flattened(parse(code))) {
    const { data: known } = statementNode.safeParse(statement)
    if (!known) {
      remarks.push({ reason: 'statement', params: locate(code, statement) })
      // It may have changed any of them.
      variables.clear()
    } else if (known.kind === 'expressionstatement') {
      variables.set(known.expression.left.name, valueOf(known.expression.right, variables))
    } else if (known.kind === 'return') {
      const value = valueOf(known.expr, variables)
      if (value instanceof Map) return [...remarks, ...entriesOf(code, group, value)]
      break
    }
  }
  return [...remarks, { reason: 'noArray', isSkipped: true }]
}
