import type { FastifyRequest } from 'fastify'
import type { Translate } from '#shared/i18n/catalog'
import { languageOf, localeField } from '#shared/i18n/locales'
import { catalogLanguages, createTranslator } from '#shared/i18n/translate'
import { acceptedLocales } from '../customers/languages'
import type { ServerSettings } from '../settings'

/** All that a page needs, even one for which there is no company. */
export interface Reader {
  readonly query: URLSearchParams
  /** What `?lang` asks for. Links pass it on. */
  readonly chosenLocale: string | undefined
  /** Best first. */
  readonly locales: readonly string[]
  /** The best of them that has a catalog. */
  readonly locale: string
  readonly t: Translate
  /** The path of PUBLIC_URL, for a server behind a proxy. Usually empty. */
  readonly root: string
}

interface Preferences {
  readonly contactLocale?: string | null
  readonly companyLocale?: string
}

export function readerOf(
  request: FastifyRequest,
  { siteUrl }: ServerSettings,
  { contactLocale, companyLocale }: Preferences = {},
): Reader {
  const query = new URLSearchParams(/\?.*/.exec(request.url)?.[0])
  const chosenLocale = localeField.safeParse(query.get('lang')).data
  const accepted = acceptedLocales(request.headers['accept-language'] ?? '')
  const locales = [chosenLocale, contactLocale, ...accepted, companyLocale].flatMap(
    (tag) => tag ?? [],
  )
  const locale = locales.find((tag) => catalogLanguages.includes(languageOf(tag))) ?? 'en'
  const root = new URL(siteUrl).pathname.replace(/\/$/, '')
  return { query, chosenLocale, locales, locale, t: createTranslator(locale), root }
}
