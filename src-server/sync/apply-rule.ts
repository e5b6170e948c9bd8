import { newRowId } from '#shared/sync/ids'
import type { RuleContext } from '#shared/sync/mutation'
import { runRule, type RuleRun } from '#shared/sync/run-rule'
import type { CompanyTransaction } from '../database/company-transaction'
import { withSourcesOnDemand } from './load-on-demand'

export async function saveRun(
  { feed, emit }: CompanyTransaction,
  { writes, events }: Omit<RuleRun<unknown>, 'result'>,
): Promise<void> {
  for (const { entity, id, row } of writes) {
    await (row ? feed.put(entity, [row]) : feed.remove(entity, id))
  }
  events.forEach(emit)
}

/** Runs shared rule steps for the server itself. The caller has decided that it is allowed. */
export async function applyRule<Result>(
  transaction: CompanyTransaction,
  rule: (context: RuleContext) => Result,
): Promise<Result> {
  const { db, companyId, actor, now } = transaction
  const setting = { companyId, actor, now, madeAt: null, mutationId: newRowId() }
  const run = await withSourcesOnDemand(db, ({ rows }) => runRule(rows, setting, rule))
  await saveRun(transaction, run)
  return run.result
}
