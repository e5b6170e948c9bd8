import { z } from 'zod'

/** An exact origin, a host with either scheme and any port, or `*.` and a domain. */
function canonicalPattern(entry: string): string {
  if (entry === '*') return entry
  const hasScheme = entry.includes('://')
  const wildcard = entry.startsWith('*.') ? '*.' : ''
  const address = hasScheme ? entry : `http://${entry.slice(wildcard.length)}`
  if (address.includes('*') || !URL.canParse(address)) return ''
  const url = new URL(address)
  if (url.href !== `${url.origin}/`) return ''
  if (hasScheme) return url.origin
  return /:\d+\/?$/.test(entry) ? '' : wildcard + url.hostname
}

/** Comma-separated. */
export const originsField = z
  .string()
  .transform((list) => list.split(/[\s,]+/).filter(Boolean))
  .transform((entries) => entries.map(canonicalPattern))
  .refine((patterns) => patterns.every(Boolean), 'invalid-origin')

export function isAllowedOrigin(patterns: readonly string[], origin: string): boolean {
  if (patterns.includes('*') || patterns.includes(origin)) return true
  if (!/^https?:\/\//.test(origin) || !URL.canParse(origin)) return false
  const { hostname } = new URL(origin)
  return patterns.some((pattern) =>
    pattern.startsWith('*.') ? hostname.endsWith(pattern.slice(1)) : hostname === pattern,
  )
}
