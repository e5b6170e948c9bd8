import { html } from './markup'
import type { Site } from './site'

const DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const
/** Without a script the reader's zone is unknown, so the company's is named. */
const TIME = { ...DATE, hour: 'numeric', minute: '2-digit', timeZoneName: 'short' } as const

function tagOf(
  { locale, details }: Site,
  at: number | string,
  options: Intl.DateTimeFormatOptions,
) {
  const date = new Date(at)
  const text = date.toLocaleString(locale, { timeZone: details.timeZone, ...options })
  return html`<time datetime="${typeof at === 'string' ? at : date.toISOString()}">${text}</time>`
}

export const dateOf = (site: Site, at: number | string) => tagOf(site, at, DATE)

export const timeOf = (site: Site, at: string) => tagOf(site, at, TIME)

/** "2026-03-28" is the same day in every zone. */
export const calendarDayOf = (site: Site, day: string) =>
  tagOf(site, day, { ...DATE, timeZone: 'UTC' })
