import { languageEndpoints } from '#shared/i18n/endpoints'
import type { Feature } from '../feature'
import { serve } from '../http/serve'
import { countryLanguage } from './country-language'

export const languages: Feature = {
  routes(api, store) {
    serve(api, languageEndpoints['language.ofCountry'], async (_input, { ip }) => ({
      language: (await countryLanguage(store, ip, { mayAskOutside: true })) ?? null,
    }))
  },
}
