import type { Translate } from '../i18n/catalog'
import type { Device } from './device'
import type { Location } from './location'

/** "Berlin, Germany", "Local network" or "Unknown". */
export function locationInWords(t: Translate, location: Location, locale: string): string {
  if (location.kind !== 'place') return t(`diagnostics.location.${location.kind}`)
  const country = new Intl.DisplayNames(locale, { type: 'region' }).of(location.country)
  return [location.city, country].filter(Boolean).join(', ')
}

/** "Phone · Apple iPhone · iOS 17.4 · Safari 17". */
export function deviceInWords(t: Translate, { type, name, system, browser }: Device): string {
  return [t(`diagnostics.device.${type}`), name, system, browser].filter(Boolean).join(' · ')
}
