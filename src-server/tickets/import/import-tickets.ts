import { SYSTEM } from '#shared/events/domain-event'
import type { CompanyStore } from '../../database/store'
import { numberCounter, raiseCounter } from '../../sync/counters'
import { noClaims, planBatch, type Plan } from './plan-batch'
import type { BadRow, TicketDraft, TicketSource } from './ticket-draft'

/** One transaction's worth. The company's other writers wait for as long as it takes. */
const BATCH_SIZE = 250

export interface ImportSummary {
  rows: number
  tickets: number
  contacts: number
  /** New tickets that had no old number, or could not keep it. */
  renumbered: number
  /** Rows that an earlier import brought in. */
  present: number
  /** Rows that are exact copies of one further up. */
  repeated: number
  rejected: number
}

interface ImportOptions {
  readonly dryRun: boolean
  readonly onBadRow: (row: BadRow) => void
  readonly onProgress: (rowsDone: number) => void
}

type SaveBatch = (drafts: readonly TicketDraft[]) => Promise<Plan>

/** Plans under the company's lock, since the server may be creating tickets and contacts too. */
function saving(company: CompanyStore, { highestNumber }: TicketSource): SaveBatch {
  return (drafts) =>
    company.write(SYSTEM, async (transaction) => {
      const { db, feed } = transaction
      const plan = await planBatch(transaction, drafts, noClaims())
      if (plan.tickets.length === 0) return plan
      // From here on, neither this import nor the server hands out a number that a later row owns.
      await raiseCounter(db, numberCounter('ticket'), highestNumber)
      await feed.put('contact', plan.contacts)
      await feed.put('ticket', plan.tickets)
      await feed.put('message', plan.messages)
      return plan
    })
}

function pretending(company: CompanyStore): SaveBatch {
  const claims = noClaims()
  return (drafts) => planBatch({ db: company.db, now: company.clock() }, drafts, claims)
}

/** The good rows, each ticket once. The others are counted, and the bad ones reported. */
async function* goodBatches(source: TicketSource, summary: ImportSummary, options: ImportOptions) {
  const seen = new Map<string, { line: number; fingerprint: string }>()
  const reject = (row: BadRow) => {
    summary.rejected++
    options.onBadRow(row)
  }
  let batch: TicketDraft[] = []
  for await (const row of source.rows()) {
    summary.rows++
    if ('problems' in row) {
      reject(row)
      continue
    }
    const { line, draft } = row
    const first = seen.get(draft.id)
    if (!first) {
      seen.set(draft.id, { line, fingerprint: draft.fingerprint })
      batch.push(draft)
    } else if (first.fingerprint === draft.fingerprint) summary.repeated++
    else reject({ line, problems: [{ code: 'repeated-id', params: { line: first.line } }] })
    if (batch.length < BATCH_SIZE) continue
    yield batch
    batch = []
  }
  yield batch
}

/** Each batch commits by itself. After an interruption, the same import adds what is missing. */
export async function importTickets(
  company: CompanyStore,
  source: TicketSource,
  options: ImportOptions,
): Promise<ImportSummary> {
  const save = options.dryRun ? pretending(company) : saving(company, source)
  const summary = {
    rows: 0,
    tickets: 0,
    contacts: 0,
    renumbered: 0,
    present: 0,
    repeated: 0,
    rejected: 0,
  }
  for await (const drafts of goodBatches(source, summary, options)) {
    const { tickets, contacts } = await save(drafts)
    summary.tickets += tickets.length
    summary.contacts += contacts.length
    summary.renumbered += tickets.filter(({ number }) => number === null).length
    summary.present += drafts.length - tickets.length
    options.onProgress(summary.rows)
  }
  if (!options.dryRun && summary.tickets > 0) {
    await company.write(SYSTEM, ({ emit }) => {
      emit({ type: 'tickets.imported', count: summary.tickets })
      return Promise.resolve()
    })
  }
  return summary
}
