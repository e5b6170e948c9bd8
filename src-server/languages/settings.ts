import { z } from 'zod'
import { countryField, localeField } from '#shared/i18n/locales'

/** "CH=de, KZ=uk". */
const countryLanguages = z.string().transform((list, context) => {
  const pairs = list.split(',').map((pair) => {
    const [country, locale, ...rest] = pair.split('=')
    return z.tuple([countryField, localeField]).safeParse([country, locale, ...rest]).data
  })
  if (pairs.includes(undefined)) context.addIssue('invalid-country-languages')
  return new Map(pairs.filter((pair) => pair !== undefined))
})

export const languageSettings = z
  .object({ COUNTRY_LANGUAGES: countryLanguages.optional() })
  .transform((env) => ({ byCountry: env.COUNTRY_LANGUAGES }))
