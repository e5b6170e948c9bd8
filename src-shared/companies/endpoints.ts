import { z } from 'zod'
import { companyNameSchema } from '../accounts/standing'
import { endpoint, noAnswer, noInput } from '../api/endpoint'
import { countryField } from '../i18n/locales'
import { id, line } from '../text/fields'
import { timeZoneField } from '../time/zones'
import type { GrantablePermission } from './permissions'

/** In characters of its data URL. Every member's console downloads it. */
const LOGO_LIMIT = 100_000

/** What an API key can hold. None of them lets it change who may do what. */
export const keyPermissions = [
  'tickets.view',
  'tickets.create',
  'tickets.reply',
  'tickets.edit',
  'contacts.view',
  'contacts.edit',
  'segments.edit',
  'broadcasts.view',
  'broadcasts.compose',
  'broadcasts.send',
  'notices.send',
  'statistics.view',
] as const satisfies GrantablePermission[]

const apiKeySchema = z.object({
  id,
  name: z.string(),
  permissions: z.array(z.string()),
  created_at: z.iso.datetime(),
})

export type ListedApiKey = z.infer<typeof apiKeySchema>

const logo = { path: 'company/logo', permission: 'settings.company', output: noAnswer } as const
const keys = { path: 'api-keys', permission: 'settings.keys' } as const

export const companyEndpoints = {
  'company.create': endpoint({
    method: 'POST',
    path: 'companies',
    permission: 'user',
    status: 201,
    input: z.object({
      name: line(100),
      country: countryField.nullable().default(null),
      time_zone: timeZoneField.default('UTC'),
    }),
    output: companyNameSchema,
  }),
  'company.delete': endpoint({
    method: 'DELETE',
    path: 'company',
    permission: 'owner',
    despiteBlock: true,
    input: z.object({ name: line(100) }),
    output: noAnswer,
  }),
  'company.setLogo': endpoint({
    ...logo,
    method: 'PUT',
    input: z.object({ data_url: z.string().max(LOGO_LIMIT) }),
  }),
  'company.removeLogo': endpoint({ ...logo, method: 'DELETE', input: noInput }),
  'apiKeys.list': endpoint({
    ...keys,
    method: 'GET',
    input: noInput,
    output: z.object({ data: z.array(apiKeySchema) }),
  }),
  'apiKeys.create': endpoint({
    ...keys,
    method: 'POST',
    status: 201,
    input: z.object({
      name: line(100),
      permissions: z.array(z.enum(keyPermissions)).min(1, 'required').max(200),
    }),
    output: z.object({ id, key: z.string() }),
  }),
  'apiKeys.revoke': endpoint({
    ...keys,
    method: 'DELETE',
    path: 'api-keys/:id',
    input: z.object({ id }),
    output: noAnswer,
  }),
}
