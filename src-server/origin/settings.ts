import { existsSync } from 'node:fs'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { baseUrl } from '../http/base-url'
import { mmdbLookup } from './mmdb'

function lookupIn(path: string) {
  if (existsSync(path)) return mmdbLookup(path)
  throw refusal('file-not-found', { params: { path: `${path} (MMDB_FILE)` } })
}

export const locationSettings = z
  .object({
    MMDB_FILE: z.string().transform(lookupIn).optional(),
    IP_API_ENABLED: z.stringbool().default(false),
    IP_API_URL: baseUrl.default('http://ip-api.com'),
  })
  .transform((env) => ({
    mmdb: env.MMDB_FILE,
    ipApiUrl: env.IP_API_ENABLED ? env.IP_API_URL : undefined,
  }))
