import { refusal } from '../problems/problem'
import type { HoldContext } from '../sync/mutation'
import type { Attachment } from './attachment'

/** A message takes only its author's own uploads, and must describe them as the server does. */
export function requireUploaded(
  { rows, actor, findUpload }: HoldContext,
  { messageId, attachments }: { messageId: string; attachments: readonly Attachment[] },
): undefined {
  if (attachments.length === 0 || rows.get('message', messageId)) return
  for (const { id, name, size, type } of attachments) {
    const upload = findUpload(id)
    const isSame = upload?.name === name && upload.size === size && upload.type === type
    if (!isSame || upload.uploaderId !== actor.id) throw refusal('attachment-missing')
  }
}
