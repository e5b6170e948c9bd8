import { z } from 'zod'

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])(:|\/|$)/i

function normalize(typed: string): string | undefined {
  const scheme = LOOPBACK.test(typed) ? 'http' : 'https'
  const text = typed.includes('://') ? typed : `${scheme}://${typed}`
  if (!URL.canParse(text)) return undefined
  const url = new URL(text)
  if (!['http:', 'https:'].includes(url.protocol) || url.username || url.password) return undefined
  return url.origin + url.pathname.replace(/\/+$/, '')
}

export const isOnThisComputer = (url: string) => LOOPBACK.test(new URL(url).host)

/** The other machine to which this address would carry a password in the clear, if any. */
export function unencryptedHost(typed: string): string | undefined {
  const url = normalize(typed.trim())
  return url?.startsWith('http:') && !isOnThisComputer(url) ? new URL(url).host : undefined
}

/** "desk.example.com" means HTTPS, except on this computer. */
export const serverAddress = z
  .string()
  .trim()
  .min(1, 'required')
  .max(500)
  .transform((typed) => normalize(typed) ?? '')
  .refine((url) => url !== '', 'invalid-url')
