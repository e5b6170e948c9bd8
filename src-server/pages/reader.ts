import type { FastifyRequest } from 'fastify'
import type { Translate } from '#shared/i18n/catalog'
import { DEFAULT_LANGUAGE, rankedLocales } from '#shared/i18n/choose-language'
import { localeField } from '#shared/i18n/locales'
import { createTranslator, hasCatalog } from '#shared/i18n/translate'
import type { Store } from '../database/store'
import { wishesOf } from '../languages/negotiate'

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

export async function readerOf(
  request: FastifyRequest,
  store: Store,
  { contactLocale: saved, companyLocale: byDefault }: Preferences = {},
): Promise<Reader> {
  const query = new URLSearchParams(/\?.*/.exec(request.url)?.[0])
  const chosenLocale = localeField.safeParse(query.get('lang')).data
  const known = { requested: chosenLocale, saved, byDefault }
  const locales = rankedLocales(await wishesOf(store, request, known))
  const locale = locales.find(hasCatalog) ?? DEFAULT_LANGUAGE
  const root = new URL(store.settings.siteUrl).pathname.replace(/\/$/, '')
  return { query, chosenLocale, locales, locale, t: createTranslator(locale), root }
}
