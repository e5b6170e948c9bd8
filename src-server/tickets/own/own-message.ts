import { refusal } from '#shared/problems/problem'
import { idWithin } from '#shared/sync/ids'
import { filesOf } from '../../attachments/claim'
import { describeFile } from '../../attachments/stored-file'
import type { CompanyDatabase } from '../../database/company-scope'

/** What a contact sends. */
export interface Writing {
  readonly body: string
  /** Their own uploads. */
  readonly attachmentIds?: readonly string[]
}

/**
 * A message's id follows from its content as well. So a retry is the same message, while a retry
 * that was edited, after an answer that got lost, is a further one and loses no word. Files count
 * by name and size, since a form that is sent twice uploads them twice.
 */
export async function messageOf(
  db: CompanyDatabase,
  contactId: string,
  requestId: string,
  { body, attachmentIds = [] }: Writing,
) {
  const files = await filesOf(db, contactId, attachmentIds)
  if (files.length < new Set(attachmentIds).size) throw refusal('attachment-missing')
  const content = [body, ...files.map(({ name, size }) => `${size} ${name}`)].join('\0')
  const attachments = files.filter(({ messageId }) => messageId === null).map(describeFile)
  return { id: idWithin(requestId, content), body, attachments }
}
