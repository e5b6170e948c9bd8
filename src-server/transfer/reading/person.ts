import { CONTACT_NAME_LIMIT } from '#shared/contacts/contact'
import { emailAddress, optionalLine } from '#shared/text/fields'
import type { Field } from '#shared/transfer/vocabulary'
import type { KnownHeaders } from './columns'
import type { Row } from './row'
import { meansNothing } from './words'

const PEOPLE = ['contact', 'customer', 'requester', 'reporter', 'sender', 'client', 'user', 'from']
const ADDRESSES = ['email', 'emailaddress', 'mail', 'emailadresse']

export const personHeaders: KnownHeaders = [
  [
    'email',
    [...PEOPLE, '', 'primary', 'work'].flatMap((who) => ADDRESSES.map((word) => who + word)),
  ],
  ['name', [...PEOPLE.map((who) => `${who}name`), 'fullname', 'name', 'displayname', ...PEOPLE]],
  ['first_name', ['firstname', 'givenname']],
  ['last_name', ['lastname', 'familyname', 'surname']],
]

export const nameField = optionalLine(CONTACT_NAME_LIMIT)
const NAME_AND_ADDRESS = /^([^<>]*)<([^<>]+)>$/
/** The ways to give a name, the better first. */
const NAMINGS: readonly (readonly Field[])[] = [['name'], ['first_name', 'last_name']]

/** A mail program writes `Ana Silva <ana@example.com>`. */
function splitMailbox(text: string): { name: string; address: string } {
  const [, name = '', address = text] = NAME_AND_ADDRESS.exec(text) ?? []
  return { name: name.trim().replace(/^"(.*)"$/, '$1'), address: address.replace(/^mailto:/i, '') }
}

/** A row's address and name. `unused` are the cells that could have given the name, and did not. */
export function readPerson(row: Row, addressField: Field = 'email') {
  const written = row.get(addressField)?.value ?? ''
  const mailbox = splitMailbox(meansNothing(written) ? '' : written)
  const naming = NAMINGS.find((fields) => row.all(...fields).length > 0) ?? []
  const parts = naming.flatMap((field) => row.get(field) ?? [])
  const column = parts[0]?.name ?? row.nameOf(addressField) ?? ''
  const name = row.check(
    column,
    nameField,
    parts.map(({ value }) => value).join(' ') || mailbox.name,
  )
  return {
    email: mailbox.address
      ? row.check(row.nameOf(addressField), emailAddress, mailbox.address)
      : undefined,
    hasAddress: mailbox.address !== '',
    name: name ? { name: column, value: name } : undefined,
    unused: NAMINGS.filter((fields) => fields !== naming).flat(),
  }
}
