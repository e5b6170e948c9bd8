import { isOutsideLink } from '../text/links'
import { SECOND } from '../time/clock'

export interface Deprecation {
  /** It may lie in the future. */
  readonly since: number
  /** From when the route may be gone. */
  readonly sunset: number | null
  /** A page that says what to do. */
  readonly link: string | null
}

/** The one that leaves the least time. */
export function mostUrgent(all: readonly Deprecation[]): Deprecation | undefined {
  const endOf = ({ sunset }: Deprecation) => sunset ?? Number.MAX_SAFE_INTEGER
  return all.toSorted((a, b) => endOf(a) - endOf(b))[0]
}

/** RFC 9745 and RFC 8594. */
export function deprecationHeaders({ since, sunset, link }: Deprecation): Record<string, string> {
  return {
    deprecation: `@${Math.floor(since / SECOND)}`,
    ...(sunset !== null && { sunset: new Date(sunset).toUTCString() }),
    ...(link !== null && { link: `<${link}>; rel="deprecation"` }),
  }
}

export function deprecationIn(headers: Readonly<Record<string, unknown>>): Deprecation | null {
  const seconds = /^@(-?\d{1,12})$/.exec(String(headers.deprecation))?.[1]
  if (seconds === undefined) return null
  const sunset = Date.parse(String(headers.sunset))
  const link = /<([^>]+)>;\s*rel="?deprecation\b/.exec(String(headers.link))?.[1]
  return {
    since: Number(seconds) * SECOND,
    sunset: Number.isNaN(sunset) ? null : sunset,
    link: link !== undefined && isOutsideLink(link) ? link : null,
  }
}
