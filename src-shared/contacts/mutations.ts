import { z } from 'zod'
import { refusal } from '../problems/problem'
import { eraseVotes } from '../roadmap/rule-steps'
import { admitValue } from '../segments/mutations'
import { isSameLink, LINK_LIMIT, segmentLink } from '../segments/segment'
import { defineMutation } from '../sync/mutation'
import { id } from '../text/fields'
import { contactChanges, externalIdField } from './fields'
import { contactWithAddress, matchIdentity } from './match-contact'
import {
  createContact,
  findContact,
  refuseInPlatform,
  requireContact,
  updateContact,
} from './rule-steps'

const editsContact = {
  permission: 'contacts.edit',
  stream: 'contacts',
  subject: ({ contactId }: { contactId: string }) => contactId,
} as const

export const contactMutations = {
  /** If someone has the address already, what is given here is said about them. */
  'contact.create': defineMutation({
    ...editsContact,
    args: contactChanges
      .extend({ contactId: id })
      .refine(({ name, email }) => name ?? email, { path: ['email'], error: 'name-or-email' }),
    creates: true,
    textFields: ['name', 'email'],
    apply(context, { contactId, ...fields }) {
      if (findContact(context.rows, contactId)) return
      const known = fields.email && contactWithAddress(context, fields.email, contactId)
      if (known) updateContact(context, known, fields)
      else createContact(context, contactId, fields)
    },
  }),

  'contact.update': defineMutation({
    ...editsContact,
    args: contactChanges.extend({ contactId: id }),
    textFields: ['name', 'email'],
    apply(context, { contactId, ...changes }) {
      updateContact(context, requireContact(context.rows, contactId), changes)
    },
  }),

  /** What the host app knows about one of its users. `contactId` is used only for a new contact. */
  'contact.identify': defineMutation({
    ...editsContact,
    args: contactChanges.extend({
      contactId: id,
      externalId: externalIdField,
      segments: z.array(segmentLink).max(LINK_LIMIT).optional(),
    }),
    apply(context, { contactId, ...fields }) {
      const segments = fields.segments?.filter(
        (link, index, all) => all.findIndex((other) => isSameLink(other, link)) === index,
      )
      for (const link of segments ?? []) admitValue(context, link)
      const known = matchIdentity(context, fields.externalId, fields.email)
      if (known) updateContact(context, known, { ...fields, segments })
      else if (findContact(context.rows, contactId))
        throw refusal('id-taken', { field: 'contactId' })
      else createContact(context, contactId, { ...fields, segments })
    },
  }),

  'contact.addSegmentValue': defineMutation({
    ...editsContact,
    args: segmentLink.extend({ contactId: id }),
    textFields: ['value'],
    apply(context, { contactId, ...link }) {
      const contact = requireContact(context.rows, contactId)
      if (contact.segments.some((other) => isSameLink(other, link))) return
      if (contact.segments.length >= LINK_LIMIT) {
        throw refusal('too-many', { field: 'segments', params: { limit: LINK_LIMIT } })
      }
      admitValue(context, link)
      updateContact(context, contact, { segments: [...contact.segments, link] })
    },
  }),

  'contact.removeSegmentValue': defineMutation({
    ...editsContact,
    args: segmentLink.extend({ contactId: id }),
    apply(context, { contactId, ...link }) {
      const contact = requireContact(context.rows, contactId)
      const segments = contact.segments.filter((other) => !isSameLink(other, link))
      updateContact(context, contact, { segments })
    },
  }),

  /** Their tickets go too, since a conversation is full of personal data. */
  'contact.delete': defineMutation({
    ...editsContact,
    permission: 'contacts.delete',
    args: z.object({ contactId: id }),
    apply(context, args) {
      refuseInPlatform(context)
      const { rows, emit } = context
      const contact = findContact(rows, args.contactId)
      if (!contact) return
      const { id: contactId, number } = contact
      const aliases = rows.find('contactAlias', 'contactId', contactId)
      const tickets = rows.find('ticket', 'contactId', contactId)
      const ticketIds = tickets.map((ticket) => ticket.id)
      eraseVotes(rows, contactId, tickets)
      for (const ticketId of ticketIds) rows.remove('ticket', ticketId)
      for (const alias of aliases) rows.remove('contactAlias', alias.id)
      rows.remove('contact', contactId)
      emit({ type: 'contact.deleted', contactId, number, ticketIds })
    },
  }),
}
