import type { Translate } from '#shared/i18n/catalog'
import type { Ticket } from '#shared/tickets/ticket'

/** A ticket that was made offline has no number yet. */
export function shortNameOf(t: Translate, { number, title }: Ticket): string {
  return number === null ? t('merge.titled', { title }) : `#${number}`
}

export function fullNameOf(t: Translate, { number, title }: Ticket): string {
  const titled = t('merge.titled', { title })
  return number === null ? titled : `#${number} ${titled}`
}
