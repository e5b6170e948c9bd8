import { computed } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { COUNTRIES, LANGUAGES, namedOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'

export function useFormOptions(saved: () => Record<string, string>) {
  const t = useText()
  const formats = useFormats()
  return computed(() => {
    const unknown = { value: '', label: t('contacts.unknown') }
    const answers = [
      { value: 'true', label: t('contacts.yes') },
      { value: 'false', label: t('contacts.no') },
    ]
    return {
      country: [unknown, ...namedOptions(COUNTRIES, formats.value.country, [saved().country])],
      locale: [unknown, ...namedOptions(LANGUAGES, formats.value.language, [saved().locale])],
      sex: [unknown, ...enumOptions(t, 'sex')],
      emailVerified: [unknown, ...answers],
      phoneVerified: [unknown, ...answers],
      muted: answers,
    }
  })
}
