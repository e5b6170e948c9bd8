import { countryField } from '#shared/i18n/locales'
import type { Location } from '#shared/origin/location'
import { storable } from '#shared/text/fields'

export const UNKNOWN: Location = { kind: 'unknown' }

/** What a source says of an address, which without a valid country is nothing. */
export function placeOf(countryCode: string | undefined, city: string | undefined): Location {
  const country = countryField.safeParse(countryCode).data
  if (!country) return UNKNOWN
  return { kind: 'place', country, city: city ? storable(city.slice(0, 100)) : null }
}
