import type { Attachment, Upload } from '#shared/attachments/attachment'
import { refusal } from '#shared/problems/problem'
import type { CompanyDatabase } from '../database/company-scope'
import type { AttachmentTables } from './tables'

export type StoredFile = AttachmentTables['attachments']

export function findFile(db: CompanyDatabase, id: string): Promise<StoredFile | undefined> {
  return db.selectFrom('attachments').selectAll().where('id', '=', id).executeTakeFirst()
}

export const isWhole = ({ received, size }: StoredFile) => received === size

export const describeFile = ({ id, name, size, type }: Attachment) => ({ id, name, size, type })

export async function findUpload(db: CompanyDatabase, id: string): Promise<Upload | null> {
  const file = await findFile(db, id)
  return file?.messageId === null && isWhole(file) ? file : null
}

export async function readChunk(db: CompanyDatabase, id: string, position: number) {
  const chunk = await db
    .selectFrom('attachmentChunks')
    .select('bytes')
    .where('attachmentId', '=', id)
    .where('position', '=', position)
    .executeTakeFirst()
  if (!chunk) throw refusal('attachment-not-found')
  return chunk.bytes
}
