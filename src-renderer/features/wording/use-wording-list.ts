import { computed, reactive, ref, watch } from 'vue'
import { chooseLanguage } from '#shared/i18n/choose-language'
import type { WordingScope } from '#shared/wording/bridge'
import { rewordableLanguages } from '#shared/wording/rewordable'
import { useQuery } from '../../bridge/use-query'
import { LANGUAGES, namedOptions } from '../../i18n/codes'
import { useFormats } from '../../i18n/use-formats'
import { useDesk } from '../companies/desk'

export function useWordingList() {
  const formats = useFormats()
  const { language } = chooseLanguage({ byDefault: useDesk().defaultLocale }, rewordableLanguages)
  const filter = reactive<{ language: string; scope: WordingScope; search: string }>({
    language,
    scope: 'all',
    search: '',
  })
  const page = ref(1)
  watch(filter, () => (page.value = 1))
  const { data: list, problems } = useQuery('wording.list', () => ({ ...filter, page: page.value }))

  /** Those that have messages come first. An own key can be written in any. */
  const languages = computed(() => {
    const nameOf = formats.value.language
    const inUse = [...rewordableLanguages, ...(list.value?.languages ?? []), filter.language]
    const others = LANGUAGES.filter((code) => !inUse.includes(code))
    return [...namedOptions([], nameOf, inUse), ...namedOptions(others, nameOf)]
  })
  return { filter, list, problems, page, languages }
}
