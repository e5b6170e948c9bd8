import { requireSendableSize } from '#shared/attachments/attachment'
import { fileTypeOf, OPAQUE } from '#shared/attachments/file-type'
import { CHUNK_SIZE } from '#shared/attachments/limits'
import type { Chunk, NewUpload, Progress } from '#shared/attachments/transfer'
import { refusal } from '#shared/problems/problem'
import { DAY, HOUR } from '#shared/time/clock'
import { runAfterPeriod } from '../customers/schedule'
import type { CompanyDatabase } from '../database/company-scope'
import type { CompanyStore } from '../database/store'
import { admitContactUpload, requireRoomForContacts } from './contact-limits'
import { expireUploadsJob } from './removal'
import { findFile, isWhole, type StoredFile } from './stored-file'

// Each statement here stands by itself, so an upload never holds the company's write lock.

const UNCLAIMED_LIFETIME = DAY

export interface Uploader {
  readonly company: CompanyStore
  readonly id: string
  /** The network address of a contact, who may be anybody and so has limits. */
  readonly contactAddress?: string
}

async function requireOwnFile({ company, id }: Uploader, fileId: string): Promise<StoredFile> {
  const file = await findFile(company.db, fileId)
  if (file?.uploaderId !== id) throw refusal('attachment-missing')
  return file
}

/** Said again, it renews the upload and tells how far that has come. */
export async function beginUpload(uploader: Uploader, file: NewUpload): Promise<Progress> {
  const { company, id: uploaderId, contactAddress } = uploader
  const { db } = company
  requireSendableSize(file)
  if (contactAddress !== undefined && !(await findFile(db, file.id))) {
    await admitContactUpload(company, uploaderId, contactAddress)
  }
  const expiresAt = company.clock() + UNCLAIMED_LIFETIME
  await runAfterPeriod(db, expireUploadsJob, HOUR, expiresAt)
  const fromContact = Number(contactAddress !== undefined)
  const blank = { messageId: null, type: OPAQUE, received: 0 } as const
  const stored = await db
    .insertInto('attachments')
    .values({ ...file, ...blank, uploaderId, fromContact, expiresAt })
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet({ expiresAt })
        .where('attachments.uploaderId', '=', uploaderId)
        .where('attachments.name', '=', file.name)
        .where('attachments.size', '=', file.size),
    )
    .returning('received')
    .executeTakeFirst()
  if (!stored) throw refusal('id-taken', { field: 'id' })
  return stored
}

/** `bytes` follow those that the file has. A chunk that is there already stays as it is. */
export async function appendChunk(
  db: CompanyDatabase,
  { id, received }: Pick<StoredFile, 'id' | 'received'>,
  bytes: Buffer,
): Promise<void> {
  await db
    .insertInto('attachmentChunks')
    .values({ attachmentId: id, position: received / CHUNK_SIZE, bytes })
    .onConflict((conflict) => conflict.columns(['attachmentId', 'position']).doNothing())
    .execute()
  await db
    .updateTable('attachments')
    .set({ received: received + bytes.length, ...(received === 0 && { type: fileTypeOf(bytes) }) })
    .where('id', '=', id)
    .where('received', '=', received)
    .execute()
}

/** Chunks come in order, and one that is sent again changes nothing. */
export async function putChunk(uploader: Uploader, id: string, chunk: Chunk): Promise<Progress> {
  const file = await requireOwnFile(uploader, id)
  const { size, received } = file
  const start = chunk.position * CHUNK_SIZE
  if (start > received || start >= size) throw refusal('invalid', { field: 'position' })
  if (start < received || isWhole(file)) return { received }
  const bytes = Buffer.from(chunk.data, 'base64')
  if (bytes.length !== Math.min(CHUNK_SIZE, size - start)) {
    throw refusal('invalid', { field: 'data' })
  }
  if (file.fromContact) await requireRoomForContacts(uploader.company)
  await appendChunk(uploader.company.db, file, bytes)
  return { received: received + bytes.length }
}
