import type { MailOutcome } from '#shared/diagnostics/report'
import type { MailTrouble } from '#shared/notifications/mail-status'
import { storable } from '#shared/text/fields'
import { DAY } from '#shared/time/clock'
import type { Subscriber } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'
import type { Mail } from '../mail/message'

export const MAIL_HISTORY_KEPT = 7 * DAY

/** Notes what became of an attempt at a mail, unless the mail has been erased meanwhile. */
export async function noteMailAttempt(
  { db, clock }: CompanyStore,
  { id, letter }: Mail,
  outcome: MailOutcome,
  trouble: MailTrouble | null = null,
): Promise<undefined> {
  const mail = await db
    .selectFrom('mails')
    .select('contactId')
    .where('id', '=', id)
    .executeTakeFirst()
  if (!mail) return
  const attempt = { ...mail, outcome, trouble, attemptedAt: clock() }
  await db
    .insertInto('mailHistory')
    .values({ id, recipient: letter.to.address, subject: storable(letter.subject), ...attempt })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(attempt))
    .execute()
  await db
    .deleteFrom('mailHistory')
    .where('attemptedAt', '<=', clock() - MAIL_HISTORY_KEPT)
    .execute()
}

export const followContacts: Subscriber = async ({ db }, event) => {
  if (event.type === 'contact.deleted') {
    await db.deleteFrom('mailHistory').where('contactId', '=', event.contactId).execute()
  } else if (event.type === 'contact.merged') {
    const { contactId, formerId } = event
    await db
      .updateTable('mailHistory')
      .set({ contactId })
      .where('contactId', '=', formerId)
      .execute()
  }
}
