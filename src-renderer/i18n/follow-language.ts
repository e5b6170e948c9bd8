import { computed, watch } from 'vue'
import { chooseLanguage } from '#shared/i18n/choose-language'
import { useQuery } from '../bridge/use-query'
import { languages, type Catalogs } from './catalogs'

/** Keeps the window in the reader's language. Resolves when it first is. */
export async function followLanguage(catalogs: Catalogs): Promise<void> {
  const { data: state, untilFresh } = useQuery('account.state', null)
  const language = computed(() => {
    const saved = (state.value?.account ?? state.value?.previous)?.user.locale
    return chooseLanguage({ saved, system: navigator.languages }, languages).language
  })
  await untilFresh()
  watch(language, catalogs.show)
  await catalogs.show(language.value)
}
