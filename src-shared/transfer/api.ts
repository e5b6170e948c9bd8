import { z } from 'zod'
import { problemSchema } from '../problems/problem'
import { line } from '../text/fields'
import { statuses } from '../tickets/ticket'
import { countsSchema } from './counts'
import { failureSchema } from './failure-sheet'
import { dateOrders, fields, fileFormats, importKinds, importStates } from './vocabulary'

/** Every chunk but the last has exactly this many bytes. */
export const CHUNK_SIZE = 512 * 1024
export const UPLOAD_LIMIT_MB = 250

const columnSchema = z.object({ name: z.string(), field: z.enum(fields) })

/** What someone says about a file. Whatever they leave out is detected. */
export const choicesSchema = z.object({
  encoding: line(40).optional(),
  date_order: z.enum(dateOrders).optional(),
  columns: z.array(columnSchema).max(1000).optional(),
})

export const importSchema = z.object({
  id: z.string(),
  kind: z.enum(importKinds),
  name: z.string(),
  state: z.enum(importStates),
  /** The file's rows; 0 before a preview. */
  total: z.int(),
  counts: countsSchema,
  created_at: z.string(),
})

/** The gist of what a row would become. */
const sampleSchema = z.object({
  name: z.string().nullable(),
  email: z.string().nullable(),
  title: z.string().optional(),
  status: z.enum(statuses).optional(),
  messages: z.int().optional(),
  country: z.string().optional(),
  birth_date: z.string().optional(),
  created_at: z.string().optional(),
})

export const previewSchema = z.object({
  format: z.enum(fileFormats),
  encoding: z.string(),
  encoding_is_guess: z.boolean(),
  delimiter: z.string().nullable(),
  /** Set if there is text above the header. */
  header_line: z.int().nullable(),
  total: z.int(),
  columns: z.array(columnSchema.extend({ example: z.string() })),
  /** A date that the file leaves open, so that `date_order` has to be chosen. */
  ambiguous_date: z.string().nullable(),
  date_order: z.enum(dateOrders).nullable(),
  /** Why the import cannot start. */
  problems: z.array(problemSchema),
  rows: z.array(
    z.object({
      line: z.int(),
      sample: sampleSchema.nullable(),
      problems: z.array(problemSchema).readonly(),
    }),
  ),
})

export const failurePageSchema = z.object({
  headers: z.array(z.string()),
  data: z.array(failureSchema),
  next_cursor: z.string().nullable(),
})

export type Choices = z.infer<typeof choicesSchema>
export type Import = z.infer<typeof importSchema>
export type Sample = z.infer<typeof sampleSchema>
export type Preview = z.infer<typeof previewSchema>
