import { randomUUID } from 'node:crypto'
import { requireSendableSize } from '#shared/attachments/attachment'
import { CHUNK_SIZE, SIZE_LIMIT } from '#shared/attachments/limits'
import { requireRoomForContacts } from './contact-limits'
import { abandoning, removeAbandoned } from './removal'
import { appendChunk, beginUpload, type Uploader } from './uploads'

async function* inChunks(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest = Buffer.alloc(0)
  for await (const piece of source) {
    rest = Buffer.concat([rest, piece])
    for (; rest.length >= CHUNK_SIZE; rest = rest.subarray(CHUNK_SIZE)) {
      yield rest.subarray(0, CHUNK_SIZE)
    }
  }
  if (rest.length > 0) yield rest
}

/** Stores a contact's file whose size shows only at its end, as in a form, and gives its id. */
export async function uploadStream(
  uploader: Uploader,
  name: string,
  source: AsyncIterable<Buffer>,
): Promise<string> {
  const { db } = uploader.company
  const id = randomUUID()
  await beginUpload(uploader, { id, name, size: SIZE_LIMIT })
  try {
    let received = 0
    for await (const bytes of inChunks(source)) {
      requireSendableSize({ name, size: received + bytes.length })
      await requireRoomForContacts(uploader.company)
      await appendChunk(db, { id, received }, bytes)
      received += bytes.length
    }
    requireSendableSize({ name, size: received })
    await db.updateTable('attachments').set({ size: received }).where('id', '=', id).execute()
    return id
  } catch (error) {
    await abandoning(db).where('id', '=', id).execute()
    await removeAbandoned(db)
    throw error
  }
}
