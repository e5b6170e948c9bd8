import { whenever } from '@vueuse/core'
import { watch } from 'vue'
import { useCore } from '../bridge/core'
import { useQuery } from '../bridge/use-query'
import type { Catalogs } from './catalogs'
import { useLanguage } from './use-language'

/** Keeps the window in the reader's language. Resolves when it first is. */
export async function followLanguage(catalogs: Catalogs): Promise<void> {
  const core = useCore()
  const { language, dependsOnCountry, untilFresh } = useLanguage()
  const { data: state } = useQuery('account.state', null)
  await untilFresh()
  watch(language, catalogs.show)
  whenever(
    () => dependsOnCountry.value && state.value?.account?.serverId,
    // Offline, the country of the last time stands.
    () => void core.command('language.locate', null).catch(() => undefined),
    { immediate: true },
  )
  await catalogs.show(language.value)
}
