import { createHash, randomBytes } from 'node:crypto'

/** The prefix says where to look a token up, and lets secret scanners recognise it. */
export const tokenPrefixes = {
  session: 'dhs_',
  apiKey: 'dhk_',
  accountLink: 'dhl_',
  invitation: 'dhi_',
} as const

/** A token has 256 random bits, so a fast hash is enough to keep a stolen database useless. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex')
}

export function newToken(kind: keyof typeof tokenPrefixes): { token: string; tokenHash: string } {
  const token = tokenPrefixes[kind] + randomBytes(32).toString('base64url')
  return { token, tokenHash: hashToken(token) }
}
