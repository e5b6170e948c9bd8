import { computed } from 'vue'
import { sexes } from '#shared/contacts/contact'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { codeOptions } from './code-options'

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz')
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
/** Regions that Intl names, and that are no country. */
const NOT_COUNTRIES = ['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ']

const isCurrent = (tag: string) => Intl.getCanonicalLocales(tag)[0] === tag

const LANGUAGES = PAIRS.filter(isCurrent)
const COUNTRIES = PAIRS.map((pair) => pair.toUpperCase()).filter(
  (code) => isCurrent(`und-${code}`) && !NOT_COUNTRIES.includes(code),
)

/** The codes that the system has a name for, and the contact's own in any case. */
function named(codes: readonly string[], nameOf: (code: string) => string, own = '') {
  return codeOptions(
    codes.filter((code) => nameOf(code) !== code),
    nameOf,
    own,
  )
}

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
      country: [unknown, ...named(COUNTRIES, formats.value.country, saved().country)],
      locale: [unknown, ...named(LANGUAGES, formats.value.language, saved().locale)],
      sex: [unknown, ...sexes.map((value) => ({ value, label: t(`contacts.sexes.${value}`) }))],
      emailVerified: [unknown, ...answers],
      phoneVerified: [unknown, ...answers],
      muted: answers,
    }
  })
}
