import { z } from 'zod'

function canonicalLocale(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] ?? ''
  } catch {
    // Intl has no other way to say that a tag is malformed.
    return ''
  }
}

/** A BCP 47 tag, such as "de" or "pt-BR". */
export const localeField = z
  .string()
  .trim()
  .max(35)
  .overwrite(canonicalLocale)
  .regex(/^[a-z]{2,3}(-|$)/, 'invalid-locale')

/** "pt" of "pt-BR". */
export function languageOf(locale: string): string {
  return locale.replace(/-.*/, '')
}

/** "Deutsch" or "Polski", for someone who cannot read the present language. */
export function ownNameOf(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1)
}

export const countryField = z
  .string()
  .trim()
  .toUpperCase()
  .overwrite((code) => (code === 'UK' ? 'GB' : code))
  .regex(/^[A-Z]{2}$/, 'invalid-country')
