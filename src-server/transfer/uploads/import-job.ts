import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { Refusal } from '#shared/problems/problem'
import { MINUTE } from '#shared/time/clock'
import { sumOf } from '#shared/transfer/counts'
import type { ImportState } from '#shared/transfer/vocabulary'
import type { CompanyTransaction } from '../../database/company-transaction'
import type { CompanyStore } from '../../database/store'
import { defineJob } from '../../jobs/job'
import { batchesOf, type Batch } from '../batches'
import type { Reading } from '../inspect'
import { announceImport, saveBatch } from '../run-import'
import { removeChunks, uploadedFile } from './chunks'
import { entering } from './expiry'
import { findImport, updateImport, type StoredImport } from './stored-import'

/** What a node reads in one run while it catches up with batches that another has saved. */
const SKIPPED_PER_RUN = 40
const FORGOTTEN_AFTER = MINUTE

/** Does nothing if the import has ended already. */
export async function endImport(transaction: CompanyTransaction, id: string, state: ImportState) {
  const { db, now } = transaction
  const stored = await findImport(db, id)
  if (stored?.state !== 'running') return
  await updateImport(db, id, await entering(db, state, now))
  announceImport(transaction, stored.kind, stored.counts)
}

/** The rows and the counts commit together, so a batch is saved once however often it is run. */
async function saveNext(
  transaction: CompanyTransaction,
  id: string,
  reading: Reading,
  batch: Batch,
) {
  const { db } = transaction
  const stored = await findImport(db, id)
  if (stored?.state !== 'running' || stored.counts.rows !== batch.start) return
  const { counts, failures } = await saveBatch(transaction, reading, batch)
  await updateImport(db, id, { counts: JSON.stringify(sumOf(stored.counts, counts)) })
  const rows = failures.map(({ row, line, problems, cells }) => ({
    importId: id,
    position: row,
    line,
    problems: JSON.stringify(problems),
    cells: JSON.stringify(cells),
  }))
  if (rows.length > 0) await db.insertInto('importFailures').values(rows).execute()
}

async function step(
  company: CompanyStore,
  stored: StoredImport,
  reading: Reading,
  batches: AsyncGenerator<Batch>,
) {
  const { id, counts } = stored
  const actor = stored.actor ?? SYSTEM
  for (let skipped = 0; skipped < SKIPPED_PER_RUN; skipped++) {
    const next = await batches.next()
    if (next.done) return company.write(actor, (transaction) => endImport(transaction, id, 'done'))
    const batch = next.value
    if (batch.start < counts.rows) continue
    return company.write(actor, (transaction) => saveNext(transaction, id, reading, batch))
  }
}

/**
 * Saves one batch in each run, so that other jobs and writers get their turn. A node remembers its
 * place in the file between runs. That only saves time: one that does not reads up to it again.
 */
export function createImportJob() {
  const places = new Map<string, { batches: AsyncGenerator<Batch>; timer: NodeJS.Timeout }>()

  function takePlace(id: string) {
    const place = places.get(id)
    clearTimeout(place?.timer)
    places.delete(id)
    return place?.batches
  }

  return defineJob('transfer.import', z.string(), async (company, id) => {
    const remembered = takePlace(id)
    const stored = await findImport(company.db, id)
    if (stored?.state !== 'running' || !stored.reading) {
      await removeChunks(company.db, id)
      return undefined
    }
    const { reading, createdAt } = stored
    const batches = remembered ?? batchesOf(uploadedFile(company.db, stored), reading, createdAt)
    try {
      await step(company, stored, reading, batches)
      places.set(id, { batches, timer: setTimeout(() => takePlace(id), FORGOTTEN_AFTER).unref() })
    } catch (error) {
      // The runner tries again after anything else, such as a database that is away.
      if (!(error instanceof Refusal)) throw error
      company.log.error(error, 'an import could not go on')
      await company.write(stored.actor ?? SYSTEM, (transaction) =>
        endImport(transaction, id, 'failed'),
      )
    }
    return { againAt: company.clock() }
  })
}

export const importJob = createImportJob()
