import type { Contact } from '#shared/contacts/contact'
import type { Translate } from '#shared/i18n/catalog'

export function nameOf(t: Translate, { name, email, externalId }: Contact): string {
  return name ?? email ?? externalId ?? t('tickets.anonymous')
}
