import { z } from 'zod'

const child = z.unknown()
const children = z.array(child)
const node = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.object({ kind: z.literal(kind), ...shape })

const variable = node('variable', { name: z.string() })
const name = node('name', { name: z.string() })

/** The parts of php-parser's tree that have a value without being run. Its own types are loose. */
export const expressionNode = z.discriminatedUnion('kind', [
  node('string', { value: z.string(), raw: z.string() }),
  node('nowdoc', { value: z.string() }),
  node('number', { value: z.string() }),
  node('encapsed', {
    type: z.enum(['string', 'heredoc']),
    value: z.array(z.object({ expression: child })),
  }),
  node('bin', { type: z.literal('.'), left: child, right: child }),
  node('array', { items: z.array(z.object({ key: child, value: child, unpack: z.boolean() })) }),
  node('call', {
    what: name.extend({ name: z.string().regex(/^\\?array_merge$/) }),
    arguments: children,
  }),
  name,
  variable,
])

export const statementNode = z.discriminatedUnion('kind', [
  node('namespace', { children }),
  node('declare', { children }),
  node('return', { expr: child }),
  node('expressionstatement', {
    expression: node('assign', { operator: z.literal('='), left: variable, right: child }),
  }),
  z.object({ kind: z.enum(['usegroup', 'inline', 'noop']) }),
])

const position = z.object({ line: z.number(), offset: z.number() })
export const locatedNode = z.object({ loc: z.object({ start: position, end: position }) })
