import { z } from 'zod'

/** A `program` is a script, a library or a crawler. */
export const deviceTypes = ['desktop', 'mobile', 'tablet', 'tv', 'program', 'unknown'] as const

export const deviceSchema = z.object({
  type: z.enum(deviceTypes),
  /** A model such as "Apple iPhone", or the host name of a console's computer. */
  name: z.string().nullable(),
  system: z.string().nullable(),
  /** Or whatever else made the request, such as "Deskhand 0.1.0" or "curl 8.5.0". */
  browser: z.string().nullable(),
})

export type Device = z.infer<typeof deviceSchema>
