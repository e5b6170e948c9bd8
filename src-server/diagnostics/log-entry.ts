import { z } from 'zod'
import { logLevels, type LogEntry } from '#shared/diagnostics/logs'

const LONGEST_TEXT = 10_000

const lineSchema = z.looseObject({
  level: z.enum(logLevels),
  time: z.iso.datetime(),
  msg: z.string().default(''),
  reqId: z.string().optional(),
  err: z.looseObject({ stack: z.string().optional() }).optional().catch(undefined),
})

const shortened = (text: string) => text.slice(0, LONGEST_TEXT)

function flatten(path: string, value: unknown): [string, string][] {
  if (value === null || value === undefined) return []
  if (typeof value === 'string') return [[path, shortened(value)]]
  if (typeof value !== 'object') return [[path, JSON.stringify(value)]]
  return Object.entries(value).flatMap(([name, inner]) =>
    flatten(path ? `${path}.${name}` : name, inner),
  )
}

function parseLine(text: string) {
  try {
    return lineSchema.safeParse(JSON.parse(text)).data
  } catch {
    // The caller shows such a line as it is.
    return undefined
  }
}

export function entryOf(offset: number, text: string): LogEntry {
  const plain = { offset, time: null, request_id: null, stack: null, fields: {} }
  const line = parseLine(text)
  if (!line) return { ...plain, level: 'info', message: shortened(text) }
  const { level, time, msg, reqId, err: { stack, ...err } = {}, ...fields } = line
  return {
    offset,
    time,
    level,
    message: shortened(msg),
    request_id: reqId ?? null,
    stack: stack ? shortened(stack) : null,
    fields: Object.fromEntries(flatten('', { ...fields, err })),
  }
}
