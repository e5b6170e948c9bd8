import { id } from '#shared/text/fields'
import type { Field } from '#shared/transfer/vocabulary'
import { contactIdFromName, contactIdFromSource } from '../../transfer/derived-ids'
import { hasField } from '../../transfer/reading/columns'
import { nameField, readPerson } from '../../transfer/reading/person'
import type { Row, SourceValue } from '../../transfer/reading/row'
import type { PersonDraft } from './ticket-draft'

interface Requester {
  readonly contact: PersonDraft
  readonly contactName: SourceValue | undefined
  /** Cells that say something more about them, and so are kept. */
  readonly unused: readonly Field[]
}

/** A feedback board names its authors but gives no address. */
function namedAuthor(row: Row, { name: column, value }: SourceValue): Requester {
  const name = row.check(column, nameField, value) ?? ''
  return {
    contact: { id: contactIdFromName(name), email: null, claimedEmail: null, name },
    contactName: { name: column, value: name },
    unused: ['name', 'first_name', 'last_name'],
  }
}

function idWithoutAddress(row: Row, name: string | undefined): string | undefined {
  const sourceId = row.get('requester_id')?.value
  if (sourceId) return contactIdFromSource(sourceId)
  if (!row.setting.isOwnExport) return undefined
  return name ? contactIdFromName(name) : contactIdFromSource(row.get('id')?.value ?? '')
}

export function readContact(row: Row): Requester {
  const field =
    hasField(row.setting, 'email') || !hasField(row.setting, 'author') ? 'email' : 'author'
  const author = field === 'author' ? row.get(field) : undefined
  if (author && !author.value.includes('@')) return namedAuthor(row, author)

  const { email = null, hasAddress, name, unused } = readPerson(row, field)
  const contactId =
    row.parse('contact_id', id) ?? (hasAddress ? undefined : idWithoutAddress(row, name?.value))
  if (!hasAddress && !contactId)
    row.object(hasField(row.setting, field) ? field : 'requester_id', 'required')
  const isClaimed = contactId !== undefined && row.yesOrNo('email_is_trusted') === false
  return {
    contact: {
      id: contactId,
      email: isClaimed ? null : email,
      claimedEmail: isClaimed ? email : null,
      name: name?.value ?? null,
    },
    contactName: name,
    unused: field === 'email' ? [...unused, 'author'] : unused,
  }
}
