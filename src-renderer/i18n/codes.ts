import { zoneName } from './zone-name'

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz')
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
/** Regions that Intl names, and that are no country. */
const NOT_COUNTRIES = ['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ']

const isCurrent = (tag: string) => Intl.getCanonicalLocales(tag)[0] === tag

// Intl names languages and countries, but does not list them.
export const LANGUAGES = PAIRS.filter(isCurrent)
export const COUNTRIES = PAIRS.map((pair) => pair.toUpperCase()).filter(
  (code) => isCurrent(`und-${code}`) && !NOT_COUNTRIES.includes(code),
)

/** The codes that the system has a name for, and those that are in use in any case. */
export function namedOptions(
  codes: readonly string[],
  nameOf: (code: string) => string,
  inUse: readonly (string | undefined)[] = [],
) {
  return [...new Set([...codes.filter((code) => nameOf(code) !== code), ...inUse])]
    .flatMap((value) => (value ? { value, label: nameOf(value) } : []))
    .sort((a, b) => a.label.localeCompare(b.label))
}

export function timeZoneOptions(inUse: string) {
  const zones = ['UTC', ...Intl.supportedValuesOf('timeZone'), inUse]
  // Of two names for one zone, the one in use comes last, and so stays.
  return [...new Map(zones.map((zone) => [zoneName(zone), zone]))]
    .map(([label, value]) => ({ value, label }))
    .sort((a, b) => a.label.localeCompare(b.label))
}
