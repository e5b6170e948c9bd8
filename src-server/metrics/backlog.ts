import { Gauge, Registry } from 'prom-client'
import { SECOND } from '#shared/time/clock'
import type { Store } from '../database/store'

function countJobs({ acrossCompanies }: Store, now: number) {
  return acrossCompanies
    .selectFrom('jobs')
    .select(({ fn }) => [
      'name',
      fn.countAll<number>().filterWhere('runAt', '<=', now).as('due'),
      fn.count<number>('lastError').filterWhere('runAt', 'is not', null).as('retrying'),
      fn.countAll<number>().filterWhere('runAt', 'is', null).as('failed'),
      fn.min('runAt').as('earliest'),
    ])
    .groupBy('name')
    .execute()
}

function countMails({ acrossCompanies }: Store) {
  return acrossCompanies
    .selectFrom('mails')
    .select(({ fn }) => [
      fn.countAll<number>().filterWhere('state', '=', 'queued').as('queued'),
      fn.countAll<number>().filterWhere('state', '=', 'failed').as('failed'),
    ])
    .executeTakeFirstOrThrow()
}

async function addBacklog(store: Store, registers: Registry[]): Promise<void> {
  const now = store.clock()
  const [jobCounts, mailCounts] = [await countJobs(store, now), await countMails(store)]
  const jobs = new Gauge({
    name: 'deskhand_jobs',
    help: 'Jobs that are due, that will be retried, or that were given up.',
    labelNames: ['name', 'state'],
    registers,
  })
  const delay = new Gauge({
    name: 'deskhand_job_delay_seconds',
    help: 'For how long the oldest due job has waited.',
    registers,
  })
  const mails = new Gauge({
    name: 'deskhand_mails',
    help: 'Mails that wait to be sent, or that were given up.',
    labelNames: ['state'],
    registers,
  })
  for (const { name, ...counts } of jobCounts) {
    for (const state of ['due', 'retrying', 'failed'] as const) {
      jobs.set({ name, state }, counts[state])
    }
  }
  delay.set((now - Math.min(now, ...jobCounts.map(({ earliest }) => earliest ?? now))) / SECOND)
  for (const [state, count] of Object.entries(mailCounts)) mails.set({ state }, count)
}

/** What waits in the database. Without the database, a node still tells the rest of its metrics. */
export async function readBacklog(store: Store): Promise<Registry> {
  const registry = new Registry()
  const registers = [registry]
  const isUp = new Gauge({
    name: 'deskhand_database_up',
    help: 'Whether the database answered.',
    registers,
  })
  try {
    await addBacklog(store, registers)
    isUp.set(1)
  } catch (error) {
    store.log.warn(error, 'could not count jobs and mails for the metrics')
  }
  return registry
}
