/** The customers' routes take a contact's credentials, and the staff's a user's token or a key. */
export const sides = ['customer', 'staff'] as const
export type Side = (typeof sides)[number]

const API_URL = /^(\/c\/[^/?]+)?\/api(?:\/(v\d[^/?]*))?(\/[^?]*)?(\?.*)?$/

export interface Address {
  /** `/c/<slug>`, or empty. */
  readonly prefix: string
  /** As it was written, such as `v2`. */
  readonly version: string | undefined
  /** What follows the version. */
  readonly path: string
  readonly query: string
}

/** Undefined for a URL outside the API. */
export function parseAddress(url: string): Address | undefined {
  const match = API_URL.exec(url)
  if (!match) return undefined
  const [, prefix = '', version, path = '', query = ''] = match
  return { prefix, version, path, query }
}

export function urlAt({ prefix, path, query }: Address, version: number): string {
  return `${prefix}/api/v${version}${path}${query}`
}

/** Takes `2` and `v2`. */
export function parseVersion(text = ''): number | undefined {
  const digits = /^v?([1-9]\d{0,3})$/i.exec(text)?.[1]
  return digits === undefined ? undefined : Number(digits)
}

/** A route group is the first part of a path: `tickets`, `announcements`, `me`. */
export function groupOf(path: string): string {
  return path.split('/')[1] ?? ''
}

export function sideOf(version: number, path: string): Side {
  return version === 1 || groupOf(path) === 'me' ? 'customer' : 'staff'
}
