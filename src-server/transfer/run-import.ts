import { SYSTEM } from '#shared/events/domain-event'
import { sumOf, type Counts } from '#shared/transfer/counts'
import type { Failure } from '#shared/transfer/failure-sheet'
import type { ImportKind } from '#shared/transfer/vocabulary'
import type { CompanyTransaction } from '../database/company-transaction'
import type { CompanyStore } from '../database/store'
import { batchesOf, type Batch } from './batches'
import type { PlanSetting } from './importer'
import { importers } from './importers'
import type { Reading } from './inspect'
import type { SourceFile } from './reading/source-file'

async function planBatch(
  setting: Omit<PlanSetting, 'highestNumber'>,
  reading: Reading,
  batch: Batch,
) {
  const { kind, highestNumber } = reading
  const drafts = batch.rows.flatMap(({ draft }) => draft ?? [])
  const plan = await importers[kind].plan({ ...setting, highestNumber }, drafts)
  const failures = batch.rows.flatMap(({ row, line, cells, draft, ...read }): Failure[] => {
    const problems = draft ? plan.refused.get(draft) : read.problems
    return problems ? [{ row, line, cells, problems }] : []
  })
  return { plan, failures, counts: sumOf(batch.counts, plan.counts, { rejected: failures.length }) }
}

/** Plans under the company's lock, since the server may be creating tickets and contacts too. */
export async function saveBatch(transaction: CompanyTransaction, reading: Reading, batch: Batch) {
  const { db, now } = transaction
  const { plan, ...outcome } = await planBatch({ db, now, claims: new Set() }, reading, batch)
  await plan.write(transaction)
  return outcome
}

/** One event stands for all the rows, so that nobody is told or mailed about any of them. */
export function announceImport(
  { emit }: CompanyTransaction,
  kind: ImportKind,
  counts: Counts,
): void {
  const count = counts[kind] + counts.updated
  if (count > 0) emit({ type: `${kind}.imported`, count })
}

interface ImportOptions {
  readonly dryRun: boolean
  /** Is told of each batch: its bad rows, and the counts so far. */
  readonly onProgress: (failures: readonly Failure[], counts: Counts) => void | Promise<void>
}

/** Each batch commits by itself. After an interruption, the same import adds what is missing. */
export async function runImport(
  company: CompanyStore,
  file: SourceFile,
  reading: Reading,
  { dryRun, onProgress }: ImportOptions,
): Promise<Counts> {
  const pretence = { db: company.db, now: company.clock(), claims: new Set<string>() }
  let total = sumOf()
  for await (const batch of batchesOf(file, reading, company.clock())) {
    const { failures, counts } = dryRun
      ? await planBatch(pretence, reading, batch)
      : await company.write(SYSTEM, (transaction) => saveBatch(transaction, reading, batch))
    total = sumOf(total, counts)
    await onProgress(failures, total)
  }
  if (!dryRun) {
    await company.write(SYSTEM, (transaction) => {
      announceImport(transaction, reading.kind, total)
      return Promise.resolve()
    })
  }
  return total
}
