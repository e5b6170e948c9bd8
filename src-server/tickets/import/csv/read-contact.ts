import { CONTACT_NAME_LIMIT } from '#shared/contacts/contact'
import { emailAddress, optionalLine } from '#shared/text/fields'
import type { SourceValue, TicketDraft } from '../ticket-draft'
import { hasField, type Field } from './columns'
import type { CsvRow } from './csv-row'

const nameField = optionalLine(CONTACT_NAME_LIMIT)
const NAME_AND_ADDRESS = /^([^<>]*)<([^<>]+)>$/

/** A mail program writes `Ana Silva <ana@example.com>`. */
function splitMailbox(text: string): { name: string; address: string } {
  const [, name = '', address = text] = NAME_AND_ADDRESS.exec(text) ?? []
  return { name: name.trim().replace(/^"(.*)"$/, '$1'), address: address.replace(/^mailto:/i, '') }
}

function nameFrom(row: CsvRow, field: Field, text: string): SourceValue | undefined {
  const value = row.parse(field, nameField, text)
  return value ? { name: row.nameOf(field) ?? field, value } : undefined
}

/** The cells that give the name. The others that could have are kept in `extra`. */
function nameCells(row: CsvRow): Field[] {
  const choices: Field[][] = [['name'], ['firstName', 'lastName']]
  return choices.map((fields) => fields.filter((field) => row.get(field))).find(([a]) => a) ?? []
}

export function readContact(row: CsvRow): Pick<TicketDraft, 'email' | 'contactName'> & {
  used: Field[]
} {
  const field = hasField(row.map, 'email') ? 'email' : 'author'
  const written = row.get(field)?.value ?? ''
  // A feedback board names its authors but gives no address, and so does our export of them.
  if (field === 'author' && written && !written.includes('@')) {
    return { email: null, contactName: nameFrom(row, field, written), used: [field] }
  }
  const mailbox = splitMailbox(written)
  const parts = nameCells(row)
  const name = parts.map((part) => row.get(part)?.value).join(' ') || mailbox.name
  const contactName = nameFrom(row, parts[0] ?? field, name)
  const nameOnly = row.map.isOwnExport && !written && contactName
  const email = nameOnly ? undefined : row.parse(field, emailAddress, mailbox.address)
  return { email: email ?? null, contactName, used: [field, ...parts] }
}
