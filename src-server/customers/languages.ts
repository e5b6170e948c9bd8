import type { Contact } from '#shared/contacts/contact'
import { localeField } from '#shared/i18n/locales'

const RANGE_LIMIT = 20

export function acceptedLocales(header: string): string[] {
  return header
    .split(',', RANGE_LIMIT)
    .map((range) => {
      const [tag, weight = '1'] = range.split(/;\s*q=/i)
      return { tag, weight: Number(weight) }
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ tag }) => localeField.safeParse(tag).data ?? [])
}

/** The languages that a contact reads, best first: their own, else those of `Accept-Language`. */
export function localesOf({ locale }: Contact, acceptLanguage = ''): string[] {
  return locale === null ? acceptedLocales(acceptLanguage) : [locale]
}
