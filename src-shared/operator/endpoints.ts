import { z } from 'zod'
import { userStates } from '../accounts/block'
import { endpoint } from '../api/endpoint'
import { pageField } from '../api/fields'
import { SEARCH_LENGTH_LIMIT } from '../search/query'
import { id, optionalLine, paragraphs } from '../text/fields'

export const USER_PAGE_SIZE = 50
const REASON_LIMIT = 1000

const listedUserSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  state: z.enum(userStates),
  is_operator: z.boolean(),
  company_count: z.int(),
  last_seen_at: z.string().nullable(),
  created_at: z.string(),
})

const userSchema = listedUserSchema.extend({
  phone: z.string().nullable(),
  country: z.string().nullable(),
  locale: z.string().nullable(),
  blocked_at: z.string().nullable(),
  block_reason: z.string().nullable(),
  deleted_at: z.string().nullable(),
  companies: z.array(z.object({ id: z.string(), name: z.string(), is_owner: z.boolean() })),
})

const userFilterSchema = z.object({
  search: optionalLine(SEARCH_LENGTH_LIMIT).default(''),
  state: z.enum(userStates).optional(),
  page: pageField,
})

export type ListedUser = z.infer<typeof listedUserSchema>
export type UserDetail = z.infer<typeof userSchema>
export type UserFilter = z.infer<typeof userFilterSchema>

const aboutUser = { permission: 'operator', input: z.object({ id }), output: userSchema } as const

export const operatorEndpoints = {
  'users.list': endpoint({
    method: 'GET',
    path: 'operator/users',
    permission: 'operator',
    input: userFilterSchema,
    output: z.object({ data: z.array(listedUserSchema), page: z.int(), total: z.int() }),
  }),
  'users.read': endpoint({ ...aboutUser, method: 'GET', path: 'operator/users/:id' }),
  'users.block': endpoint({
    ...aboutUser,
    method: 'POST',
    path: 'operator/users/:id/block',
    input: z.object({ id, reason: paragraphs(REASON_LIMIT) }),
  }),
  'users.unblock': endpoint({ ...aboutUser, method: 'POST', path: 'operator/users/:id/unblock' }),
  'users.delete': endpoint({ ...aboutUser, method: 'DELETE', path: 'operator/users/:id' }),
  'users.restore': endpoint({ ...aboutUser, method: 'POST', path: 'operator/users/:id/restore' }),
}
