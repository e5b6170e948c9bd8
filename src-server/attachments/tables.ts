import type { Attachment } from '#shared/attachments/attachment'

export interface AttachmentTables {
  attachments: Attachment & {
    /** A member, an API key or a contact. Null once the file is being removed. */
    uploaderId: string | null
    fromContact: number
    /** Null until a message claims it. */
    messageId: string | null
    /** How many bytes have arrived. */
    received: number
    /** It counts only while no message has the file. */
    expiresAt: number
  }
  attachmentChunks: { attachmentId: string; position: number; bytes: Buffer }
}
