import { z } from 'zod'
import { SEARCH_LENGTH_LIMIT } from '../search/query'

/** From the least to the most severe. */
export const logLevels = ['debug', 'info', 'warn', 'error'] as const
export type LogLevel = (typeof logLevels)[number]

/** `server` has every line, and `error` only the errors, which are kept for longer. */
export const logSets = ['server', 'error'] as const
export type LogSet = (typeof logSets)[number]

export const logFileName = (set: LogSet, day: string) => `${set}-${day}.log`

const logFileSchema = z.object({
  name: z.string(),
  set: z.enum(logSets),
  /** In UTC. */
  day: z.iso.date(),
  bytes: z.int(),
})

export const logFilesSchema = z.object({ files: z.array(logFileSchema) })

export const logQuerySchema = z.object({
  /** The least severe level that is wanted. */
  level: z.enum(logLevels).default('debug'),
  search: z.string().trim().max(SEARCH_LENGTH_LIMIT).default(''),
  /** The `next_before` of the previous page. */
  before: z.coerce.number().int().min(0).optional(),
})

const logEntrySchema = z.object({
  /** Where the line begins in its file, in bytes. */
  offset: z.int(),
  /** Null for a line that the server did not write, or did not finish. */
  time: z.iso.datetime().nullable(),
  level: z.enum(logLevels),
  message: z.string(),
  request_id: z.string().nullable(),
  stack: z.string().nullable(),
  /** The line's other fields, by their paths. */
  fields: z.record(z.string(), z.string()),
})

export const logPageSchema = z.object({
  /** The newest first. A page may be empty although older lines match. */
  entries: z.array(logEntrySchema),
  /** Null once the file's beginning has been reached. */
  next_before: z.int().nullable(),
  bytes: z.int(),
})

export type LogFile = z.infer<typeof logFileSchema>
export type LogQuery = z.infer<typeof logQuerySchema>
export type LogEntry = z.infer<typeof logEntrySchema>
export type LogPage = z.infer<typeof logPageSchema>
