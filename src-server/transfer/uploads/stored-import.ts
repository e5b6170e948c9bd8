import { z } from 'zod'
import { isoTime } from '#shared/api/fields'
import { refusal } from '#shared/problems/problem'
import type { Import } from '#shared/transfer/api'
import { countsSchema } from '#shared/transfer/counts'
import type { CompanyDatabase } from '../../database/company-scope'
import { readingSchema } from '../inspect'
import type { TransferTables } from '../tables'

const actorSchema = z.object({
  type: z.enum(['member', 'contact', 'api-key', 'system']),
  id: z.string().nullable(),
  name: z.string().nullable(),
})

export function decodeImport({ reading, counts, actor, ...same }: TransferTables['imports']) {
  return {
    ...same,
    reading: reading === null ? null : readingSchema.parse(JSON.parse(reading)),
    counts: countsSchema.parse(JSON.parse(counts)),
    actor: actor === null ? null : actorSchema.parse(JSON.parse(actor)),
  }
}

export type StoredImport = ReturnType<typeof decodeImport>

export async function findImport(db: CompanyDatabase, id: string) {
  const row = await db.selectFrom('imports').selectAll().where('id', '=', id).executeTakeFirst()
  return row && decodeImport(row)
}

export async function requireDraft(db: CompanyDatabase, id: string): Promise<StoredImport> {
  const stored = await findImport(db, id)
  if (!stored) throw refusal('import-not-found')
  if (stored.state !== 'draft') throw refusal('import-started')
  return stored
}

export async function updateImport(
  db: CompanyDatabase,
  id: string,
  changes: Partial<TransferTables['imports']>,
) {
  await db.updateTable('imports').set(changes).where('id', '=', id).execute()
}

export function presentImport({
  id,
  kind,
  name,
  state,
  counts,
  reading,
  createdAt,
}: StoredImport): Import {
  return {
    id,
    kind,
    name,
    state,
    counts,
    total: reading?.rowCount ?? 0,
    created_at: isoTime(createdAt),
  }
}
