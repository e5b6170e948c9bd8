import type { FastifyRequest } from 'fastify'
import {
  chooseLanguage,
  supportedLanguage,
  type LanguageWishes,
} from '#shared/i18n/choose-language'
import { catalogLanguages } from '#shared/i18n/translate'
import type { Store } from '../database/store'
import { sources } from '../http/sources'
import { countryLanguage, type Lookup } from './country-language'

type Known = Pick<LanguageWishes, 'requested' | 'saved' | 'byDefault'>

/** Adds what the request says. The address is looked up only if nothing else settles it. */
export async function wishesOf(
  store: Store,
  request: FastifyRequest,
  { byDefault, ...known }: Known,
  lookup: Lookup = { mayAskOutside: true },
): Promise<LanguageWishes> {
  const stated = {
    ...known,
    device: sources.keptLanguage.read(request.headers),
    system: sources.languages.read(request.headers),
  }
  if (supportedLanguage(stated, catalogLanguages)) return { ...stated, byDefault }
  return { ...stated, ofCountry: await countryLanguage(store, request.ip, lookup), byDefault }
}

/** For an error of the API, which anyone can cause, and so is no reason to ask an outside service. */
export async function languageOfCaller(store: Store, request: FastifyRequest): Promise<string> {
  const { visitor, session, caller } = request
  const known = {
    saved: (visitor?.contact ?? session?.user ?? caller?.user)?.locale,
    byDefault: visitor?.details.defaultLocale,
  }
  const wishes = await wishesOf(store, request, known, { mayAskOutside: false })
  return chooseLanguage(wishes, catalogLanguages).language
}
