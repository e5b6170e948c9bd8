import type { Contact } from '#shared/contacts/contact'
import { localeField } from '#shared/i18n/locales'
import { byWeight } from '../http/weighted'

export function acceptedLocales(header: string): string[] {
  return byWeight(header).flatMap((tag) => localeField.safeParse(tag).data ?? [])
}

/** The languages that a contact reads, best first: their own, else those of `Accept-Language`. */
export function localesOf({ locale }: Contact, acceptLanguage = ''): string[] {
  return locale === null ? acceptedLocales(acceptLanguage) : [locale]
}
