import { computed } from 'vue'
import { classificationOf, type TagKind } from '#shared/tags/tag'
import {
  classifications,
  priorities,
  progresses,
  sources,
  statuses,
  visibilities,
} from '#shared/tickets/ticket'
import { NOBODY } from '#shared/tickets/views'
import { useText } from '../../../i18n/text'
import { useDesk } from '../../companies/desk'
import { useClassifications } from '../use-classifications'
import type { FilterField } from '../use-ticket-route'

interface Option {
  readonly value: string
  readonly label: string
}

/** The values that each filter can take. Hidden tags are among them: old tickets have them. */
export function useFilterOptions() {
  const t = useText()
  const desk = useDesk()
  const named = ({ id, name }: { id: string; name: string }) => ({ value: id, label: name })
  const tags = (kind: TagKind) =>
    desk
      .tagsOfKind(kind)
      .filter((tag) => !classificationOf(tag))
      .map(named)
  const { nameOf } = useClassifications()

  return computed<Record<FilterField, Option[]>>(() => ({
    status: statuses.map((value) => ({ value, label: t(`tickets.statuses.${value}`) })),
    priority: priorities.map((value) => ({ value, label: t(`tickets.priorities.${value}`) })),
    classification: classifications.map((value) => ({ value, label: nameOf(value) })),
    progress: progresses.map((value) => ({ value, label: t(`tickets.progresses.${value}`) })),
    visibility: visibilities.map((value) => ({ value, label: t(`tickets.visibilities.${value}`) })),
    source: sources.map((value) => ({ value, label: t(`tickets.sources.${value}`) })),
    category: tags('category'),
    label: tags('label'),
    assignee: [{ value: NOBODY, label: t('tickets.nobody') }, ...desk.members.map(named)],
  }))
}
