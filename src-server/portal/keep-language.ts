import type { FastifyRequest } from 'fastify'
import type { Contact } from '#shared/contacts/contact'
import { updateContact } from '#shared/contacts/rule-steps'
import { actorOf } from '../customers/visitor'
import type { Site } from '../pages/site'
import { applyRule } from '../sync/apply-rule'

/** Other links pass `?lang` on unchanged, and a link from another site is not the reader's choice. */
function cameByLanguageMenu({ query, company }: Site, { headers, host }: FastifyRequest): boolean {
  const { referer = '' } = headers
  if (!URL.canParse(referer)) return false
  const from = new URL(referer)
  const isOwnPage = [host, new URL(company.settings.siteUrl).host].includes(from.host)
  return isOwnPage && from.searchParams.get('lang') !== query.get('lang')
}

/** A signed-in contact's choice also holds for their mail, the widget and their other devices. */
export async function keepChosenLanguage(site: Site, request: FastifyRequest, contact: Contact) {
  const { chosenLocale, locale, company } = site
  if (chosenLocale !== locale || locale === contact.locale) return
  if (!cameByLanguageMenu(site, request)) return
  await company.write(actorOf(contact), (transaction) =>
    applyRule(transaction, (context) => {
      const current = context.rows.get('contact', contact.id)
      if (current) updateContact(context, current, { locale })
    }),
  )
}
