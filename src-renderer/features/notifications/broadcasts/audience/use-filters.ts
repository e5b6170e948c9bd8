import { computed, reactive, watchEffect } from 'vue'
import { EVERYONE } from '#shared/notifications/audience'
import type { Tally } from '#shared/notifications/broadcast-bridge'
import { linkName } from '#shared/segments/segment'
import { useQuery } from '../../../../bridge/use-query'
import { COUNTRIES, LANGUAGES, namedOptions } from '../../../../i18n/codes'
import { useText } from '../../../../i18n/text'
import { useFormats } from '../../../../i18n/use-formats'
import { useDesk } from '../../../companies/desk'
import { useEditor } from '../editor'
import { attributeFilters, listFilter, segmentFilter, type Filter } from './filters'

/** The filters that are on screen, and those that can be added. */
export function useFilters() {
  const t = useText()
  const desk = useDesk()
  const formats = useFormats()
  const editor = useEditor()
  const { data: everyone } = useQuery('audience.count', { audience: EVERYONE, senderEmail: null })
  const { data: linkCounts } = useQuery('segments.counts', null)

  /** Those that contacts have come first. The rest matter to an ongoing broadcast. */
  function byUse(codes: readonly string[], nameOf: (code: string) => string, tally: Tally = []) {
    const counts = new Map(tally.map(({ code, count }) => [code ?? '', count]))
    return namedOptions(codes, nameOf, [...counts.keys()])
      .map((option) => ({ ...option, count: counts.get(option.value) ?? 0 }))
      .sort((a, b) => b.count - a.count)
      .map(({ count, ...option }) => ({
        ...option,
        note: count ? formats.value.number(count) : '',
      }))
  }

  const places = computed(() => [
    listFilter(t, 'countries', byUse(COUNTRIES, formats.value.country, everyone.value?.countries)),
    listFilter(t, 'languages', byUse(LANGUAGES, formats.value.language, everyone.value?.languages)),
    ...attributeFilters(t),
  ])

  /** A value that has been deleted stays on offer while it is chosen, so that it can be taken off. */
  const segments = computed(() => {
    const defined = desk.segments.flatMap(({ identifier, values }) =>
      values.map((value) => ({ segment: identifier, value })),
    )
    const links = new Map(
      [...defined, ...editor.broadcast.audience.segments].map((link) => [linkName(link), link]),
    )
    return [...Map.groupBy(links.values(), ({ segment }) => segment)].map(([segment, group]) =>
      segmentFilter(
        segment,
        group.map((link) => ({
          value: link.value,
          label: link.value,
          note: formats.value.number(linkCounts.value?.[linkName(link)] ?? 0),
        })),
      ),
    )
  })

  const all = computed(() => [...places.value, ...segments.value])
  const isSet = ({ controls }: Filter) =>
    controls.some(({ chosen }) => chosen(editor.broadcast.audience).length > 0)

  // A filter stays where it is when it is cleared, so that nothing moves under the pointer.
  const shownIds = reactive(new Set(editor.isDraft ? ['countries', 'languages'] : []))
  watchEffect(() => {
    for (const { id } of all.value.filter(isSet)) shownIds.add(id)
  })

  return {
    shown: computed(() =>
      [...shownIds].flatMap((id) =>
        all.value.filter((filter) => filter.id === id && (editor.isDraft || isSet(filter))),
      ),
    ),
    hidden: computed(() => all.value.filter(({ id }) => !shownIds.has(id))),
    show: (id: string) => shownIds.add(id),
  }
}
