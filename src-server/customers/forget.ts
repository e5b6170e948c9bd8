import type { Subscriber } from '../database/company-transaction'

/** An anonymous id never opens a contact that the host app vouches for, however it became one. */
export const revokeAnonymousIds: Subscriber = async ({ db }, event) => {
  const revoke = (...contactIds: string[]) =>
    db.deleteFrom('anonymousIds').where('contactId', 'in', contactIds).execute()
  if (event.type === 'contact.deleted') await revoke(event.contactId)
  if (event.type === 'contact.merged') await revoke(event.contactId, event.formerId)
  if (event.type === 'contact.updated' && event.fields.includes('externalId')) {
    await revoke(event.contactId)
  }
}

export const forgetContact: Subscriber = async ({ db }, event) => {
  if (event.type !== 'contact.deleted' && event.type !== 'contact.merged') return
  const goneId = event.type === 'contact.merged' ? event.formerId : event.contactId
  for (const table of ['contactClaims', 'visits'] as const) {
    await db.deleteFrom(table).where('contactId', '=', goneId).execute()
  }
}
