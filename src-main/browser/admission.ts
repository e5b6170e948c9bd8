import { randomBytes } from 'node:crypto'

const newSecret = () => randomBytes(24).toString('base64url')

/** Trades a one-time link for a cookie. A link in the browser's history is then worth nothing. */
export function createAdmission() {
  const cookies = new Set<string>()
  let linkToken = newSecret()

  return {
    linkToken: () => linkToken,
    /** Gives a cookie's value, if the token is the current one. */
    redeem(token: string): string | undefined {
      if (token !== linkToken) return undefined
      linkToken = newSecret()
      const cookie = newSecret()
      cookies.add(cookie)
      return cookie
    },
    knows: (cookie = '') => cookies.has(cookie),
  }
}
