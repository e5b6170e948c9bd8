import { computed } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { classificationOf, type TagKind } from '#shared/tags/tag'
import { classifications } from '#shared/tickets/ticket'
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
    status: enumOptions(t, 'status'),
    priority: enumOptions(t, 'priority'),
    classification: classifications.map((value) => ({ value, label: nameOf(value) })),
    progress: enumOptions(t, 'progress'),
    visibility: enumOptions(t, 'visibility'),
    source: enumOptions(t, 'source'),
    category: tags('category'),
    label: tags('label'),
    assignee: [{ value: NOBODY, label: t('tickets.nobody') }, ...desk.members.map(named)],
  }))
}
