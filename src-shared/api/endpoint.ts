import { z } from 'zod'
import type { Permission } from '../companies/permissions'

/** Who may call a route. */
export type Access =
  /** Someone with this permission in the company that the request names. */
  | Permission
  /** Whoever can reach that company at all. The route then asks for what each part needs. */
  | 'company'
  /** That company's owner, or an operator. */
  | 'owner'
  /** A user who is neither blocked nor deleted, in whatever company. */
  | 'user'
  /** Any user, also one who is blocked or deleted. */
  | 'signed-in'
  | 'operator'
  /** An operator, or an API key of the platform company. */
  | 'gateway'
  /** An anonymous id, or the host app's token. */
  | 'contact'
  /** The same, but a bad token is ignored, and someone without an anonymous id is given one. */
  | 'contact-or-guest'
  | 'public'

export interface Endpoint<
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
> {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  /** What follows `/api/v2/`. A `:name` in it is a field of the input. */
  readonly path: string
  readonly permission: Access
  /** Open also in a company whose owner is blocked, or that has not paid. */
  readonly despiteBlock?: boolean
  /** A console keeps the last answer to a GET for when it is offline, unless this is set. */
  readonly unkept?: boolean
  /** The status of a success, if it is not 200, or 204 without an answer. */
  readonly status?: number
  /** The path's fields together with a GET's query, or any other request's body. */
  readonly input: Input
  readonly output: Output
}

/** Declares a route once, for the server that serves it and the console that calls it. */
export function endpoint<Input extends z.ZodType, Output extends z.ZodType>(
  spec: Endpoint<Input, Output>,
): Endpoint<Input, Output> {
  return spec
}

export const noInput = z.object({})
export const noAnswer = z.void()
