import { computed } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { linkName } from '#shared/segments/segment'
import { useQuery } from '../../bridge/use-query'
import { namedOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useDesk } from '../companies/desk'
import { useContactRoute } from './use-contact-route'

/** The list's filters by name, each with what there is to choose from. */
export function useContactFilters() {
  const t = useText()
  const desk = useDesk()
  const formats = useFormats()
  const { filter } = useContactRoute()
  const { data: origins } = useQuery('contacts.origins', null)

  function select(label: string, any: string, options: { value: string; label: string }[]) {
    return { label, options: [{ value: '', label: any }, ...options] }
  }

  return computed(() => {
    const { countries = [], languages = [] } = origins.value ?? {}
    const { country, language, segment } = filter.value
    const links = desk.segments.flatMap(({ identifier, values }) =>
      values.map((value) => linkName({ segment: identifier, value })),
    )
    return {
      kind: select(t('contacts.kind'), t('contacts.kinds.all'), enumOptions(t, 'contactKind')),
      country: select(
        t('contacts.fields.country'),
        t('contacts.anyCountry'),
        namedOptions([], formats.value.country, [...countries, country]),
      ),
      language: select(
        t('contacts.fields.locale'),
        t('contacts.anyLanguage'),
        namedOptions([], formats.value.language, [...languages, language]),
      ),
      segment: select(
        t('contacts.segment'),
        t('contacts.anySegment'),
        namedOptions([], (link) => link, [...links, segment]),
      ),
    }
  })
}
