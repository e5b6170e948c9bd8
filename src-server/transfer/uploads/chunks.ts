import { setImmediate } from 'node:timers/promises'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { CHUNK_SIZE } from '#shared/transfer/api'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyStore } from '../../database/store'
import type { SourceFile } from '../reading/source-file'
import { requireDraft, type StoredImport } from './stored-import'

/** A parser works through this much before other requests get their turn. */
const PIECE_SIZE = 64 * 1024

const chunkCount = ({ size }: StoredImport) => Math.ceil(size / CHUNK_SIZE)

/** A chunk that is sent again changes nothing, so the file stays as it was previewed. */
export function putChunk(company: CompanyStore, importId: string, position: number, data: string) {
  return company.write(SYSTEM, async ({ db }) => {
    const { size } = await requireDraft(db, importId)
    const expected = Math.min(CHUNK_SIZE, size - position * CHUNK_SIZE)
    if (expected <= 0) throw refusal('invalid', { field: 'position' })
    if (Buffer.byteLength(data, 'base64') !== expected) throw refusal('invalid', { field: 'data' })
    await db
      .insertInto('importChunks')
      .values({ importId, position, data })
      .onConflict((conflict) => conflict.columns(['importId', 'position']).doNothing())
      .execute()
  })
}

export function uploadedFile(db: CompanyDatabase, stored: StoredImport): SourceFile {
  return {
    path: stored.name,
    async *bytes() {
      for (let position = 0; position < chunkCount(stored); position++) {
        const chunk = await db
          .selectFrom('importChunks')
          .select('data')
          .where('importId', '=', stored.id)
          .where('position', '=', position)
          .executeTakeFirst()
        if (!chunk) throw refusal('upload-incomplete')
        const bytes = Buffer.from(chunk.data, 'base64')
        for (let start = 0; start < bytes.length; start += PIECE_SIZE) {
          await setImmediate()
          yield bytes.subarray(start, start + PIECE_SIZE)
        }
      }
    },
  }
}

/** One at a time, since SQLite overwrites what it deletes and everyone waits while it does. */
export async function removeChunks(db: CompanyDatabase, importId: string): Promise<void> {
  const chunks = await db
    .selectFrom('importChunks')
    .select('position')
    .where('importId', '=', importId)
    .execute()
  for (const { position } of chunks) {
    await db
      .deleteFrom('importChunks')
      .where('importId', '=', importId)
      .where('position', '=', position)
      .execute()
    await setImmediate()
  }
}
