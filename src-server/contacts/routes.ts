import { z } from 'zod'
import { externalIdField } from '#shared/contacts/fields'
import { refusal } from '#shared/problems/problem'
import type { Caller } from '../accounts/caller'
import { callerOf, type Api } from '../http/access'
import { mutationFor } from '../sync/request-mutation'
import { findRows } from '../sync/row-codec'
import { contactBody, presentContact } from './rest-shape'

const PATH = '/api/v2/contacts/:external_id'
const params = z.object({ external_id: externalIdField })

async function readContact({ company }: Caller, externalId: string) {
  const [contact] = await findRows(company.db, 'contact', 'externalId', [externalId])
  if (!contact) throw refusal('contact-not-found')
  return contact
}

export function contactRoutes(api: Api): void {
  api.get(PATH, { config: { permission: 'contacts.view' }, schema: { params } }, async (request) =>
    presentContact(await readContact(callerOf(request), request.params.external_id)),
  )

  api.put(
    PATH,
    { config: { permission: 'contacts.edit' }, schema: { params, body: contactBody } },
    async (request, reply) => {
      const externalId = request.params.external_id
      const mutation = mutationFor(request)
      const contactId = mutation.newId('contact')
      await mutation.run('contact.identify', { ...request.body, contactId, externalId })
      const caller = callerOf(request)
      const contact = await readContact(caller, externalId)
      // An empty change must not be a way to read.
      const shown = caller.permissions.includes('contacts.view')
        ? presentContact(contact)
        : { id: contact.id, external_id: externalId }
      return reply.code(contact.id === contactId ? 201 : 200).send(shown)
    },
  )
}
