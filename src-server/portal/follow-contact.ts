import { addressOf } from '#shared/contacts/contact'
import type { CompanyDatabase } from '../database/company-scope'
import type { Subscriber } from '../database/company-transaction'
import { findRow } from '../sync/row-codec'

const TABLES = ['portalLinks', 'portalSessions'] as const

/** `changed` names the fields whose earlier values no longer open a session. */
async function revokeOutdated(
  db: CompanyDatabase,
  contactId: string,
  changed: readonly ('email' | 'externalId')[],
) {
  const contact = await findRow(db, 'contact', contactId)
  await db
    .deleteFrom('portalLinks')
    .where('contactId', '=', contactId)
    .where('email', '!=', (contact && addressOf(contact)) ?? '')
    .execute()
  for (const field of changed) {
    await db
      .deleteFrom('portalSessions')
      .where('contactId', '=', contactId)
      .where('provedField', '=', field)
      .where('provedValue', '!=', contact?.[field] ?? '')
      .execute()
  }
}

/** Links and sessions follow a merge, and end with the contact or with what they were based on. */
export const followContact: Subscriber = async ({ db }, event) => {
  if (event.type === 'contact.deleted') {
    for (const table of TABLES) {
      await db.deleteFrom(table).where('contactId', '=', event.contactId).execute()
    }
  } else if (event.type === 'contact.merged') {
    const { contactId, formerId } = event
    for (const table of TABLES) {
      await db.updateTable(table).set({ contactId }).where('contactId', '=', formerId).execute()
    }
    await revokeOutdated(db, contactId, [])
  } else if (event.type === 'contact.updated') {
    const changed = (['email', 'externalId'] as const).filter((field) =>
      event.fields.includes(field),
    )
    const isReaddressed = event.fields.includes('email') || event.fields.includes('claimedEmail')
    if (isReaddressed) {
      await db
        .deleteFrom('portalSessions')
        .where('contactId', '=', event.contactId)
        .where('provedField', '=', 'ticket')
        .execute()
    }
    if (isReaddressed || changed.length > 0) await revokeOutdated(db, event.contactId, changed)
  }
}
