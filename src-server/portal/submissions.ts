import { randomUUID } from 'node:crypto'
import { v5 as uuidFrom } from 'uuid'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { id } from '#shared/text/fields'
import { bodyField } from '#shared/tickets/message'
import { priorities, titleField } from '#shared/tickets/ticket'
import { captchaTokenField, descriptionField } from '../tickets/own/fields'
import { openOwnTicket, replyToOwnTicket } from '../tickets/own/write-own'
import { isSignedIn, type SignedIn, type Visit } from './sessions'

const ticketForm = z.object({
  title: titleField,
  body: descriptionField,
  priority: z.enum(priorities).default('standard'),
  categoryIds: z.array(id).max(100),
  captchaToken: captchaTokenField,
})

const replyForm = z.object({ body: bodyField })

function requireContact(visit: Visit): SignedIn {
  if (!isSignedIn(visit)) throw refusal('unidentified')
  return visit
}

/** The same for a form that is sent twice, and never that of another contact's. */
function requestIdOf({ contact }: SignedIn, fields: URLSearchParams): string {
  return uuidFrom(id.safeParse(fields.get('form')).data ?? randomUUID(), contact.id)
}

/** Gives the ticket's id. It is private even in the category of feature requests. */
export async function submitTicketForm(visit: Visit, fields: URLSearchParams, address: string) {
  const customer = requireContact(visit)
  const typed = validate(ticketForm, {
    ...Object.fromEntries(fields),
    categoryIds: fields.getAll('category'),
    captchaToken: fields.get('h-captcha-response') ?? undefined,
  })
  const origin = { source: 'portal', context: null, address } as const
  const { ticketId } = await openOwnTicket(customer, {
    ...typed,
    ...origin,
    id: requestIdOf(customer, fields),
    classification: 'unclassified',
  })
  return ticketId
}

export async function submitReplyForm(visit: Visit, ticketId: string, fields: URLSearchParams) {
  const customer = requireContact(visit)
  const { body } = validate(replyForm, Object.fromEntries(fields))
  await replyToOwnTicket(customer, ticketId, requestIdOf(customer, fields), body)
}
