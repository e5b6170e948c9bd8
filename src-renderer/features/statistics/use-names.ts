import type { BroadcastStatistics, Slice } from '#shared/statistics/entities'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useDesk } from '../companies/desk'

export interface NamedSplit {
  readonly title: string
  readonly slices: readonly (Slice & { readonly name: string })[]
}

/** What the screens and the files call the ids and codes in the figures. */
export function useNames() {
  const t = useText()
  const desk = useDesk()
  const formats = useFormats()

  function split(title: string, slices: readonly Slice[], nameOf: (value: string) => string) {
    const named = slices.map((slice) => ({
      ...slice,
      name: slice.value === null ? t('statistics.broadcasts.unknown') : nameOf(slice.value),
    }))
    return { title, slices: named }
  }

  return {
    broadcast: ({ title }: { title: string }) => title || t('statistics.broadcasts.untitled'),
    agents: (id: string | null) =>
      desk.everMember(id)?.name ?? t(`statistics.support.${id ? 'formerMember' : 'unassigned'}`),
    categories: (id: string | null) => desk.tag(id)?.name ?? t('statistics.support.noCategory'),
    splits: ({ languages, countries, segments }: BroadcastStatistics): NamedSplit[] => [
      split(t('statistics.broadcasts.byLanguage'), languages, formats.value.language),
      split(t('statistics.broadcasts.byCountry'), countries, formats.value.country),
      ...segments.map(({ segment, slices }) =>
        split(t('statistics.broadcasts.bySegment', { segment }), slices, (value) => value),
      ),
    ],
  }
}

export type Names = ReturnType<typeof useNames>
