import { randomUUID } from 'node:crypto'
import { refusal } from '#shared/problems/problem'
import { UPLOAD_LIMIT_MB, type Choices } from '#shared/transfer/api'
import type { Caller } from '../../accounts/caller'
import type { CompanyDatabase } from '../../database/company-scope'
import { inspect, missingColumns } from '../inspect'
import { uploadedFile } from './chunks'
import { entering, removeImport } from './expiry'
import { importJob } from './import-job'
import { previewOf } from './preview'
import { decodeImport, requireDraft, updateImport, type StoredImport } from './stored-import'

/** Bounds what abandoned uploads can take up. The oldest makes room for a new one. */
const DRAFT_LIMIT = 5

async function makeRoom(db: CompanyDatabase): Promise<void> {
  const drafts = await db
    .selectFrom('imports')
    .select('id')
    .where('state', '=', 'draft')
    .orderBy('createdAt', 'desc')
    .execute()
  for (const { id } of drafts.slice(DRAFT_LIMIT - 1)) await removeImport(db, id)
}

export async function createImport(
  { company }: Caller,
  file: Pick<StoredImport, 'kind' | 'name' | 'size'>,
) {
  if (file.size > UPLOAD_LIMIT_MB * 1024 * 1024) {
    throw refusal('file-too-large', { field: 'size', params: { limit: UPLOAD_LIMIT_MB } })
  }
  const { db } = company
  await makeRoom(db)
  const createdAt = company.clock()
  const blank = { id: randomUUID(), reading: null, counts: '{}', actor: null, createdAt }
  const row = { ...file, ...blank, ...(await entering(db, 'draft', createdAt)) }
  await db.insertInto('imports').values(row).execute()
  return decodeImport(row)
}

/** An import runs as it was last previewed. After a preview that is refused, it cannot start. */
export async function previewImport({ company, actor }: Caller, id: string, choices: Choices) {
  const settle = (reading: string | null) =>
    company.write(actor, async ({ db }) => {
      const stored = await requireDraft(db, id)
      await updateImport(db, id, { reading })
      return stored
    })
  const stored = await settle(null)
  const file = uploadedFile(company.db, stored)
  const reading = await inspect(file, stored.kind, choices)
  await settle(JSON.stringify(reading))
  return previewOf(file, reading, stored.createdAt)
}

export function startImport({ company, actor }: Caller, id: string): Promise<void> {
  return company.write(actor, async (transaction) => {
    const { db, now } = transaction
    const { name, reading } = await requireDraft(db, id)
    const isUnsure = reading?.ambiguousDate !== undefined && !reading.dateOrder
    if (!reading || isUnsure || missingColumns(name, reading).length > 0)
      throw refusal('import-not-ready')
    await updateImport(db, id, {
      ...(await entering(db, 'running', now)),
      actor: JSON.stringify(actor),
    })
    await importJob.enqueue(transaction, id)
  })
}
