import { randomUUID } from 'node:crypto'
import { newContact } from '#shared/contacts/contact'
import { SYSTEM } from '#shared/events/domain-event'

/** Writes many contacts in one transaction, one for each set of fields. */
export async function seedContacts(company, fieldsOfEach) {
  const contacts = fieldsOfEach.map((fields) =>
    newContact({ id: randomUUID(), createdAt: 0, ...fields }),
  )
  await company.write(SYSTEM, ({ feed }) => feed.put('contact', contacts))
  return contacts
}

export function seedSegment(company, identifier, values, allowNewValues = false) {
  const segment = { id: randomUUID(), identifier, values, allowNewValues, createdAt: 0 }
  return company.write(SYSTEM, ({ feed }) => feed.put('segment', [segment]).then(() => segment))
}

export const putContact = (server, externalId, body, options = {}) =>
  server.request('PUT', `/api/v2/contacts/${encodeURIComponent(externalId)}`, { body, ...options })
