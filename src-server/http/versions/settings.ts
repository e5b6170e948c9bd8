import { z } from 'zod'
import type { Deprecation } from '#shared/api/deprecation'
import { isoTimeField } from '#shared/api/fields'
import { apiVersions } from '#shared/api/versions'

const versionSources = ['path', 'header', 'accept'] as const

const list = z.string().transform((text) => text.split(',').map((entry) => entry.trim()))

/** Consoles and widgets name their version in the path, so that cannot be left out. */
const order = list
  .pipe(z.array(z.enum(versionSources)))
  .refine((names) => names.includes('path'), 'version-order-without-path')

const terms = z
  .strictObject({
    since: isoTimeField,
    sunset: isoTimeField.optional(),
    link: z.url({ protocol: /^https?$/ }).optional(),
  })
  .refine(({ since, sunset = since }) => sunset >= since)
  .transform(({ since, sunset = null, link }): Deprecation => {
    // In its normal form a URL has nothing that could end the header's brackets.
    return { since, sunset, link: link === undefined ? null : new URL(link).href }
  })

/** "v1 since=2026-06-30 sunset=2026-12-31", or "GET /api/v2/mail since=2026-06-30". */
function parseDeprecation(entry: string): [subject: string, Deprecation] | undefined {
  const words = entry.trim().split(/\s+/)
  const subject = words.filter((word) => !word.includes('=')).join(' ')
  const pairs = words.filter((word) => word.includes('=')).map((word) => word.split(/=(.*)/, 2))
  const parsed = terms.safeParse(Object.fromEntries(pairs))
  return subject && parsed.success ? [subject, parsed.data] : undefined
}

const deprecations = z.string().transform((text, context) => {
  const entries = text
    .split(/[;\n]/)
    .filter((entry) => entry.trim())
    .map(parseDeprecation)
  if (entries.includes(undefined)) context.addIssue('invalid-deprecations')
  return new Map(entries.filter((entry) => entry !== undefined))
})

export const versionSettings = z
  .object({
    API_VERSION_ORDER: order.default([...versionSources]),
    API_DEFAULT_VERSION: z.enum(['reject', 'latest', ...apiVersions.map(String)]).default('reject'),
    API_FALLBACK: list.default([]),
    API_DEPRECATIONS: deprecations.default(new Map()),
  })
  .transform((env) => ({
    order: env.API_VERSION_ORDER,
    byDefault: env.API_DEFAULT_VERSION,
    /** `all`, a side, or route groups. */
    fallback: env.API_FALLBACK,
    /** By `v1`, or by a route's name. */
    deprecations: env.API_DEPRECATIONS,
  }))

export type VersionSettings = z.output<typeof versionSettings>
