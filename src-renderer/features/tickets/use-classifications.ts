import { enumLabel } from '#shared/i18n/enums'
import { classificationOf } from '#shared/tags/tag'
import type { Ticket } from '#shared/tickets/ticket'
import { useText } from '../../i18n/text'
import { useDesk } from '../companies/desk'

type Classification = Ticket['classification']

/** Two classifications are also categories, which a company can rename, recolour and hide. */
export function useClassifications() {
  const t = useText()
  const desk = useDesk()
  const tagOf = (value: Classification) => desk.tags.find((tag) => classificationOf(tag) === value)
  return {
    tagOf,
    nameOf: (value: Classification) => tagOf(value)?.name ?? enumLabel(t, 'classification', value),
  }
}
