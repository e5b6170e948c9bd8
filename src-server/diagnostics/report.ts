import { isoTime } from '#shared/api/fields'
import type { FailedJob, RecentMail, Report, SlowWork } from '#shared/diagnostics/report'
import { PLATFORM } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import type { Store } from '../database/store'
import { MAIL_HISTORY_KEPT } from './mail-history'
import { SLOW_WORK_KEPT } from './slow-work'
import type { SlowWorkTables } from './tables'

const LISTED = 50

async function slowWork(
  { acrossCompanies: db, clock }: Store,
  kind: SlowWorkTables['slowWork']['kind'],
): Promise<SlowWork[]> {
  const rows = await db
    .selectFrom('slowWork')
    .selectAll()
    .where('kind', '=', kind)
    .where('createdAt', '>', clock() - SLOW_WORK_KEPT)
    .orderBy('createdAt', 'desc')
    .limit(LISTED)
    .execute()
  return rows.map(({ id, text, duration, requestId, createdAt }) => ({
    id,
    text,
    duration_ms: duration,
    request_id: requestId,
    created_at: isoTime(createdAt),
  }))
}

const failing = ({ acrossCompanies: db }: Store) =>
  db.selectFrom('jobs').where('lastError', 'is not', null)

/** Those that have been given up come first. A payload may hold anything, so it is not shown. */
async function failedJobs(store: Store): Promise<FailedJob[]> {
  const rows = await failing(store)
    .leftJoin('companies', 'companies.companyId', 'jobs.companyId')
    .select(['jobs.companyId', 'jobs.id', 'jobs.name', 'attempts', 'lastError', 'runAt'])
    .select('companies.name as companyName')
    .orderBy('runAt', (order) => order.asc().nullsFirst())
    .orderBy('jobs.id')
    .limit(LISTED)
    .execute()
  return rows.map(({ companyId, companyName, lastError, runAt, ...job }) => ({
    ...job,
    company_id: companyId,
    company_name: companyName,
    error: lastError ?? '',
    next_attempt_at: isoTime(runAt),
  }))
}

async function recentMail({ acrossCompanies: db, clock }: Store): Promise<RecentMail[]> {
  const rows = await db
    .selectFrom('mailHistory')
    .leftJoin('companies', 'companies.companyId', 'mailHistory.companyId')
    .select(['mailHistory.id', 'recipient', 'subject', 'outcome', 'trouble', 'attemptedAt'])
    .select('companies.name as companyName')
    .where('attemptedAt', '>', clock() - MAIL_HISTORY_KEPT)
    .orderBy('attemptedAt', 'desc')
    .limit(LISTED)
    .execute()
  return rows.map(({ companyName, attemptedAt, ...mail }) => ({
    ...mail,
    company_name: companyName,
    attempted_at: isoTime(attemptedAt),
  }))
}

export async function readReport(store: Store): Promise<Report> {
  const { slowRequest, slowQuery, capturesQueries } = store.settings.diagnostics
  const { count } = await failing(store)
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .executeTakeFirstOrThrow()
  return {
    slow_request_ms: slowRequest,
    slow_requests: await slowWork(store, 'request'),
    captures_queries: capturesQueries,
    slow_query_ms: slowQuery,
    slow_queries: await slowWork(store, 'query'),
    failed_job_count: count,
    failed_jobs: await failedJobs(store),
    recent_mail: await recentMail(store),
  }
}

/** The job is due at once, with all its attempts before it. */
export function retryJob(store: Store, actor: Actor, companyId: string, id: string): Promise<void> {
  return store.transaction((server) =>
    server.inCompany(PLATFORM.id, actor, async ({ now, emit }) => {
      const job = await server.acrossCompanies
        .updateTable('jobs')
        .set({ runAt: now, attempts: 0, lastError: null })
        .where('companyId', '=', companyId)
        .where('id', '=', id)
        .where('lastError', 'is not', null)
        .returning('name')
        .executeTakeFirst()
      if (!job) throw refusal('job-not-found')
      emit({ type: 'job.retried', name: job.name })
    }),
  )
}
