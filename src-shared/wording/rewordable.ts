import mail from '#locales/en/mail.json'
import notices from '#locales/en/notices.json'
import pages from '#locales/en/pages.json'
import portal from '#locales/en/portal.json'
import widget from '#locales/en/widget.json'
import { flatMessages, languagesOf } from '../i18n/catalog-files'

/** The other notices go to members, in the console. */
const NOTICES_TO_CONTACTS =
  /^notices\.(payment_\w+|trial_ending|ticket_opened|ticket_replied|feature_shipped)\./

function isForCustomers(key: string): boolean {
  return key.startsWith('notices.') ? NOTICES_TO_CONTACTS.test(key) : key !== 'mail.operatorWrote'
}

/** The English text of all that a company's customers read, by key. */
export const rewordable: ReadonlyMap<string, string> = new Map(
  flatMessages({ widget, pages, portal, notices, mail }).filter(([key]) => isForCustomers(key)),
)

/** Those in which customers are addressed. Only the files' names are bundled here. */
export const rewordableLanguages = languagesOf(
  Object.keys(import.meta.glob('../../resources/locales/*/widget.json', { query: '?raw' })),
)
