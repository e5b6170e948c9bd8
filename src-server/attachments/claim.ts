import type { DomainEvent } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { OPENING_POSITION, type Message } from '#shared/tickets/message'
import type { CompanyDatabase } from '../database/company-scope'
import type { Subscriber } from '../database/company-transaction'
import { findRow, findRows } from '../sync/row-codec'
import { eraseFiles } from './removal'
import { findFile, isWhole, type StoredFile } from './stored-file'

async function newMessageOf(db: CompanyDatabase, event: DomainEvent): Promise<Message | undefined> {
  if (event.type === 'ticket.replied' || event.type === 'ticket.noted') {
    return findRow(db, 'message', event.messageId)
  }
  if (event.type !== 'ticket.created') return undefined
  const messages = await findRows(db, 'message', 'ticketId', [event.ticketId])
  return messages.find(({ position }) => position === OPENING_POSITION)
}

export const claimUploads: Subscriber = async ({ db }, event) => {
  const message = await newMessageOf(db, event)
  if (!message?.attachments.length) return
  const ids = message.attachments.map(({ id }) => id)
  const { numUpdatedRows } = await db
    .updateTable('attachments')
    .set({ messageId: message.id })
    .where('id', 'in', ids)
    .where('messageId', 'is', null)
    .where('uploaderId', 'is not', null)
    .executeTakeFirst()
  // Expiry takes no lock, so it may have struck since the message was checked.
  if (Number(numUpdatedRows) !== ids.length) throw refusal('attachment-missing')
}

/** A visitor may sign in between attaching and sending. What is unsent goes with its contact. */
export const followUploader: Subscriber = async (transaction, event) => {
  if (event.type === 'contact.deleted') {
    await eraseFiles(transaction, 'uploaderId', event.contactId)
  } else if (event.type === 'contact.merged') {
    await transaction.db
      .updateTable('attachments')
      .set({ uploaderId: event.contactId })
      .where('messageId', 'is', null)
      .where('uploaderId', '=', event.formerId)
      .execute()
  }
}

/** Those of the ids that name whole files of this uploader's, sent or not. */
export async function filesOf(db: CompanyDatabase, uploaderId: string, ids: readonly string[]) {
  const files: StoredFile[] = []
  for (const id of new Set(ids)) {
    const file = await findFile(db, id)
    if (file?.uploaderId === uploaderId && isWhole(file)) files.push(file)
  }
  return files
}
