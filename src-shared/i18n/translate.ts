import { createCoreContext, translate } from '@intlify/core'
import germanBlocked from '#locales/de/blocked.json'
import germanMail from '#locales/de/mail.json'
import germanNotices from '#locales/de/notices.json'
import germanPages from '#locales/de/pages.json'
import germanPortal from '#locales/de/portal.json'
import germanSecurity from '#locales/de/security.json'
import polishBlocked from '#locales/pl/blocked.json'
import polishMail from '#locales/pl/mail.json'
import polishNotices from '#locales/pl/notices.json'
import polishPages from '#locales/pl/pages.json'
import polishPortal from '#locales/pl/portal.json'
import polishSecurity from '#locales/pl/security.json'
import ukrainianBlocked from '#locales/uk/blocked.json'
import ukrainianMail from '#locales/uk/mail.json'
import ukrainianNotices from '#locales/uk/notices.json'
import ukrainianPages from '#locales/uk/pages.json'
import ukrainianPortal from '#locales/uk/portal.json'
import ukrainianSecurity from '#locales/uk/security.json'
import { english, type Translate } from './catalog'
import { languageOf } from './locales'

export const messages: Record<string, Partial<typeof english>> = {
  en: english,
  de: {
    blocked: germanBlocked,
    mail: germanMail,
    notices: germanNotices,
    pages: germanPages,
    portal: germanPortal,
    security: germanSecurity,
  },
  pl: {
    blocked: polishBlocked,
    mail: polishMail,
    notices: polishNotices,
    pages: polishPages,
    portal: polishPortal,
    security: polishSecurity,
  },
  uk: {
    blocked: ukrainianBlocked,
    mail: ukrainianMail,
    notices: ukrainianNotices,
    pages: ukrainianPages,
    portal: ukrainianPortal,
    security: ukrainianSecurity,
  },
}

export const catalogLanguages = Object.keys(messages)

const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

/** A message lists the forms that CLDR gives its language, and its last stands for the rest. */
function pluralRuleOf(language: string) {
  const rules = new Intl.PluralRules(language)
  const { pluralCategories } = rules.resolvedOptions()
  const forms = PLURAL_ORDER.filter((form) => pluralCategories.includes(form))
  return (count: number, written: number) =>
    Math.min(forms.indexOf(rules.select(count)), written - 1)
}

/** English stays with vue-i18n's own rule. */
export const pluralRules = Object.fromEntries(
  catalogLanguages
    .filter((language) => language !== 'en')
    .map((language) => [language, pluralRuleOf(language)]),
)

/** The language in which a reader is addressed: their own if it has a catalog, else English. */
export function catalogLanguage(locale: string): string {
  const language = languageOf(locale).toLowerCase()
  return Object.hasOwn(messages, language) ? language : 'en'
}

const context = createCoreContext({
  locale: 'en',
  messages,
  fallbackLocale: 'en',
  missingWarn: false,
  fallbackWarn: false,
  pluralRules,
})

/**
 * Renders the catalogs outside Vue, with the message compiler that vue-i18n uses. What a language
 * lacks comes from English.
 */
export function createTranslator(locale = 'en'): Translate {
  const options = { locale: catalogLanguage(locale) }
  return (key, params = {}) => String(translate(context, key, params, options))
}
