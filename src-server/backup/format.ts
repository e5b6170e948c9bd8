import { z } from 'zod'

/*
 * A backup is gzipped JSON lines: a header, then for each table a heading and its rows, then an
 * end. gzip's checksum reveals damage, and the end reveals that nothing is missing.
 */

export const FORMAT = { format: 'deskhand-backup', version: 1 } as const

/** What every version of the format begins with. */
export const signatureSchema = z.object({ format: z.literal(FORMAT.format), version: z.int() })

export const headerSchema = signatureSchema.extend({
  /** The last migration that the database had. */
  migration: z.string(),
  createdAt: z.iso.datetime(),
})

export type Header = z.infer<typeof headerSchema>

const bytes = z
  .object({ base64: z.string() })
  .transform(({ base64 }) => Buffer.from(base64, 'base64'))
const rowSchema = z.array(z.union([z.string(), z.number(), z.null(), bytes]))
const headingSchema = z.object({ table: z.string(), columns: z.array(z.string()) })

export const entrySchema = z.union([rowSchema, headingSchema, z.object({ totalRows: z.int() })])

export type Row = z.infer<typeof rowSchema>
export type Heading = z.infer<typeof headingSchema>

export const lineOf = (value: object) => `${JSON.stringify(value)}\n`

export function rowLine(cells: readonly unknown[]): string {
  return lineOf(
    cells.map((cell) => (Buffer.isBuffer(cell) ? { base64: cell.toString('base64') } : cell)),
  )
}
