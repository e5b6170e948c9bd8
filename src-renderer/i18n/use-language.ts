import { createSharedComposable, usePreferredLanguages } from '@vueuse/core'
import { computed } from 'vue'
import { chooseLanguage, supportedLanguage } from '#shared/i18n/choose-language'
import { useQuery } from '../bridge/use-query'
import { languages } from './catalogs'

/** The language that the reader should be shown. */
export const useLanguage = createSharedComposable(() => {
  const { data: known, untilFresh } = useQuery('language.wishes', null)
  const system = usePreferredLanguages()
  const wishes = computed(() => ({ ...known.value, system: system.value }))
  return {
    untilFresh,
    language: computed(() => chooseLanguage(wishes.value, languages).language),
    /** Nothing that ranks above the country names a language with a catalog. */
    dependsOnCountry: computed(
      () => !supportedLanguage({ ...wishes.value, ofCountry: null }, languages),
    ),
  }
})
