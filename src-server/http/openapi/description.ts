import type { z } from 'zod'

/** What a route's registration does not say. An endpoint needs none, since it says all of this. */
export interface Description {
  readonly id: string
  /** A text is the media type of an answer that is not JSON. Left out, there is no body. */
  readonly answer?: z.ZodType | string
  /** Those of a success, if that is not 200, or 204 without an answer. */
  readonly statuses?: readonly number[]
  readonly takesIdempotencyKey?: boolean
}

/** By a route's name, such as `GET /api/v2/tickets/:id`. */
export type Descriptions = Readonly<Record<string, Description>>

export const CREATES = { statuses: [201], takesIdempotencyKey: true }
export const CREATES_OR_FINDS = { statuses: [200, 201], takesIdempotencyKey: true }
