import mail from '#locales/en/mail.json'
import notices from '#locales/en/notices.json'
import pages from '#locales/en/pages.json'
import portal from '#locales/en/portal.json'
import widget from '#locales/en/widget.json'

interface MessageTree {
  [name: string]: string | MessageTree
}

function flatMessages(tree: MessageTree, prefix = ''): [key: string, message: string][] {
  return Object.entries(tree).flatMap(([name, value]) =>
    typeof value === 'string' ? [[prefix + name, value]] : flatMessages(value, `${prefix}${name}.`),
  )
}

const languagesOf = (paths: string[]) => paths.flatMap((path) => path.split('/').at(-2) ?? [])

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
