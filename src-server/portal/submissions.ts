import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { idWithin, newRowId } from '#shared/sync/ids'
import { id } from '#shared/text/fields'
import { captionField, NOTHING_SAID, saysSomething } from '#shared/tickets/message'
import { priorities, titleField } from '#shared/tickets/ticket'
import { attachmentIdsField, captchaTokenField, descriptionField } from '../tickets/own/fields'
import { openOwnTicket, replyToOwnTicket } from '../tickets/own/write-own'
import { KEPT_FILE } from './form-files'
import { isSignedIn, type SignedIn, type Visit } from './sessions'

const ticketForm = z.object({
  title: titleField,
  body: descriptionField,
  priority: z.enum(priorities).default('standard'),
  categoryIds: z.array(id).max(100),
  attachmentIds: attachmentIdsField,
  captchaToken: captchaTokenField,
})

const replyForm = z
  .object({ body: captionField, attachmentIds: attachmentIdsField })
  .refine(({ body, attachmentIds }) => saysSomething(body, attachmentIds), NOTHING_SAID)

function requireContact(visit: Visit): SignedIn {
  if (!isSignedIn(visit)) throw refusal('unidentified')
  return visit
}

/** The same for a form that is sent twice, and never that of another contact's. */
function requestIdOf({ contact }: SignedIn, fields: URLSearchParams): string {
  return idWithin(id.safeParse(fields.get('form')).data ?? newRowId(), contact.id)
}

/** Gives the ticket's id. It is private even in the category of feature requests. */
export async function submitTicketForm(visit: Visit, fields: URLSearchParams, address: string) {
  const customer = requireContact(visit)
  const typed = validate(ticketForm, {
    ...Object.fromEntries(fields),
    categoryIds: fields.getAll('category'),
    attachmentIds: fields.getAll(KEPT_FILE),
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
  const { body, attachmentIds } = validate(replyForm, {
    body: fields.get('body'),
    attachmentIds: fields.getAll(KEPT_FILE),
  })
  await replyToOwnTicket(customer, ticketId, requestIdOf(customer, fields), body, attachmentIds)
}
