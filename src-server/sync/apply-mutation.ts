import { createHash } from 'node:crypto'
import type { Permission } from '#shared/companies/permissions'
import { problemsOf, refusal, Refusal, type Problem } from '#shared/problems/problem'
import { findMutation, requirePermission } from '#shared/sync/mutations'
import { outcomeSchema, type Outcome } from '#shared/sync/protocol'
import { runRule, type RuleRun } from '#shared/sync/run-rule'
import type { Caller } from '../accounts/caller'
import type { CompanyTransaction } from '../database/company-transaction'
import { isNotLoaded, withSourcesOnDemand, type Sources } from './load-on-demand'
import { saveRun } from './apply-rule'

export interface MutationRequest {
  readonly id: string
  readonly name: string
  readonly args?: unknown
  readonly madeAt: number | null
  readonly offeredAgain?: boolean
}

type Verdict =
  | ({ readonly status: 'applied' } & Omit<RuleRun<unknown>, 'result'>)
  | { readonly status: 'held' | 'rejected'; readonly problems: readonly Problem[] }

function judge(
  { rows, ...lookUps }: Sources,
  { companyId, actor, now }: CompanyTransaction,
  granted: readonly Permission[],
  { id, name, args, madeAt }: MutationRequest,
): Verdict {
  const mutation = findMutation(name)
  requirePermission(granted, mutation.permission)
  const intent = mutation.bind(args)
  if (intent.alsoRequires) requirePermission(granted, intent.alsoRequires)
  const setting = { companyId, actor, now, madeAt, mutationId: id }
  const hold = runRule(rows, setting, (context) => intent.hold({ ...context, ...lookUps })).result
  if (hold) return { status: 'held', problems: [hold] }
  return { status: 'applied', ...runRule(rows, setting, intent.apply) }
}

/** A rule that throws would throw again on a retry, and block the console's outbox for good. */
function verdictOn(transaction: CompanyTransaction, caller: Caller, request: MutationRequest) {
  return withSourcesOnDemand(transaction.db, (sources): Verdict => {
    try {
      return judge(sources, transaction, caller.permissions, request)
    } catch (error) {
      if (isNotLoaded(error)) throw error
      if (!(error instanceof Refusal)) caller.company.log.error(error, `${request.name} failed`)
      return { status: 'rejected', problems: problemsOf(error) }
    }
  })
}

async function carryOut(
  transaction: CompanyTransaction,
  { id, name, offeredAgain, madeAt }: MutationRequest,
  verdict: Verdict,
): Promise<Outcome> {
  const circumstances = { offeredAgain, madeAt: madeAt ?? undefined }
  if (verdict.status !== 'applied') {
    const { status, problems } = verdict
    const code = problems[0]?.code ?? 'unexpected'
    transaction.emit({ type: `mutation.${status}`, name, code, ...circumstances })
    return { id, status, problems: [...problems] }
  }
  const events = verdict.events.map((event) => ({ ...event, ...circumstances }))
  await saveRun(transaction, { ...verdict, events })
  return { id, status: 'applied', version: transaction.feed.version() }
}

function fingerprintOf({ actor }: Caller, { name, args }: MutationRequest): string {
  return createHash('sha256')
    .update(JSON.stringify([actor.id, name, args]))
    .digest('base64url')
}

/** The outcome commits with the effects, so a repeat gets the same answer and does nothing. */
export function applyMutation(caller: Caller, request: MutationRequest): Promise<Outcome> {
  const { id } = request
  const fingerprint = fingerprintOf(caller, request)
  return caller.company.write(caller.actor, async (transaction) => {
    const { db, now } = transaction
    const earlier = await db
      .selectFrom('mutationOutcomes')
      .select(['fingerprint', 'outcome'])
      .where('id', '=', id)
      .executeTakeFirst()
    if (earlier?.fingerprint === fingerprint)
      return outcomeSchema.parse(JSON.parse(earlier.outcome))
    if (earlier) {
      return { id, status: 'rejected', problems: [...refusal('idempotency-key-reused').problems] }
    }

    const verdict = await verdictOn(transaction, caller, request)
    const outcome = await carryOut(transaction, request, verdict)
    await db
      .insertInto('mutationOutcomes')
      .values({ id, fingerprint, outcome: JSON.stringify(outcome), createdAt: now })
      .execute()
    return outcome
  })
}
