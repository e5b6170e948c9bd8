import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { DAY, HOUR, MINUTE, SECOND } from '#shared/time/clock'
import { defineJob } from '../../../src-server/jobs/job'
import { runNextJob, startJobRunner } from '../../../src-server/jobs/runner'
import { temporaryDatabase } from '../../support/database'
import { testStore } from '../../support/server'

/** One kind of job, which notes each run and then does what `behave` says. */
async function jobBench(behave = () => undefined, database = undefined) {
  const store = await testStore({ database })
  const company = store.company('acme')
  const runs = []
  const job = defineJob('test.work', z.string(), async ({ id }, payload) => {
    runs.push(`${id}:${payload}`)
    return behave(runs.length)
  })
  return {
    store,
    company,
    job,
    runs,
    clock: store.clock,
    enqueue: (payload = 'a', runAt = undefined) =>
      company.write(SYSTEM, (transaction) => job.enqueue(transaction, payload, runAt)),
    runNext: () => runNextJob(store, [job]),
    rows: () => company.db.selectFrom('jobs').selectAll().execute(),
  }
}

/** A run that lasts until the test ends it. */
function slowRun() {
  const slow = {}
  slow.started = new Promise((started) => {
    slow.run = () => new Promise((finish, fail) => started({ finish, fail }))
  })
  return slow
}

const failWith = (message) => () => Promise.reject(new Error(message))

test('a job runs once, for its company, when it is due', async () => {
  const { enqueue, runNext, runs, rows, clock } = await jobBench()
  await enqueue('a', clock() + HOUR)
  expect(await runNext()).toBe(false)

  clock.advance(HOUR)

  expect([await runNext(), await runNext()]).toEqual([true, false])
  expect([runs, await rows()]).toEqual([['acme:a'], []])
})

test('a job falls with the change that caused it', async () => {
  const { company, job, rows } = await jobBench()

  const change = company.write(SYSTEM, (transaction) =>
    job.enqueue(transaction, 'a').then(failWith('changed my mind')),
  )

  await expect(change).rejects.toThrow('changed my mind')
  expect(await rows()).toEqual([])
})

test('a failing job waits ever longer, and after twenty attempts rests with its error', async () => {
  const { enqueue, runNext, rows, clock } = await jobBench(failWith('no route'))
  await enqueue()

  for (let failures = 1; failures < 20; failures++) {
    expect([await runNext(), await runNext()]).toEqual([true, false])
    const wait = (await rows())[0].runAt - clock()
    const ceiling = Math.min(HOUR, 10 * SECOND * 2 ** (failures - 1))
    expect(wait).toBeGreaterThanOrEqual(ceiling / 2)
    expect(wait).toBeLessThanOrEqual(ceiling)
    clock.advance(wait)
  }
  await runNext()

  expect(await rows()).toMatchObject([{ runAt: null, attempts: 20, lastError: 'Error: no route' }])
})

test('an error with a NUL in it is recorded like any other', async () => {
  const { enqueue, runNext, rows } = await jobBench(failWith('bad \0 byte'))
  await enqueue()

  await runNext()

  expect(await rows()).toMatchObject([{ lastError: 'Error: bad \uFFFD byte' }])
})

test('a recurring job starts each round with its failures forgotten', async () => {
  const againAt = Date.UTC(2027, 0)
  const bench = await jobBench((run) => (run === 1 ? failWith('busy')() : { againAt }))
  await bench.enqueue()
  await bench.runNext()

  bench.clock.advance(MINUTE)
  await bench.runNext()

  expect(await bench.rows()).toMatchObject([{ runAt: againAt, attempts: 0, lastError: null }])
})

test('a stuck job is taken over after five minutes, and its late failure changes nothing', async () => {
  const slow = slowRun()
  const againAt = Date.UTC(2027, 0)
  const bench = await jobBench((run) => (run === 1 ? slow.run() : { againAt }))
  await bench.enqueue()
  const stuck = bench.runNext()
  const { fail } = await slow.started

  bench.clock.advance(5 * MINUTE - 1)
  expect(await bench.runNext()).toBe(false)
  bench.clock.advance(1)
  expect(await bench.runNext()).toBe(true)

  fail(new Error('timed out'))
  await stuck
  expect(await bench.rows()).toMatchObject([{ runAt: againAt, lastError: null }])
})

test('runners side by side run each job once', async () => {
  const { enqueue, runNext, runs } = await jobBench()
  const payloads = [...'abcdefghijkl']
  for (const payload of payloads) await enqueue(payload)

  await Promise.all(
    [1, 2, 3].map(async () => {
      while (await runNext());
    }),
  )

  expect(runs.toSorted()).toEqual(payloads.map((payload) => `acme:${payload}`))
})

test('a node leaves alone a job that another is running, and one that it does not know', async () => {
  const [slow, database] = [slowRun(), await temporaryDatabase()]
  const [first, second] = [await jobBench(slow.run, database), await jobBench(undefined, database)]
  const newer = defineJob('test.newer', z.null(), failWith('not for this node'))
  await first.company.write(SYSTEM, (change) => newer.enqueue(change, null, change.now - DAY))
  await first.enqueue()
  const running = first.runNext()
  const { finish } = await slow.started

  expect(await second.runNext()).toBe(false)

  finish()
  await running
  expect(await second.rows()).toMatchObject([{ name: 'test.newer', attempts: 0 }])
})

test('stopping the runner finishes the job in hand and starts no other', async () => {
  const slow = slowRun()
  const { store, job, enqueue, rows, clock } = await jobBench(slow.run)
  await enqueue('a', clock() - 1)
  await enqueue('b')
  const stop = startJobRunner(store, [job])
  onTestFinished(stop)
  const { finish } = await slow.started

  const stopped = stop()
  finish()
  await stopped

  expect(await rows()).toMatchObject([{ payload: '"b"', attempts: 0 }])
})

test('a job that hangs holds up only the jobs of its own name', async () => {
  const slow = slowRun()
  const { store, company, job, enqueue, runs, clock } = await jobBench(slow.run)
  const other = Promise.withResolvers()
  const otherJob = defineJob('test.other', z.null(), async () => other.resolve())
  await enqueue('a', clock() - 2)
  await enqueue('b', clock() - 1)
  await company.write(SYSTEM, (change) => otherJob.enqueue(change, null))

  const stop = startJobRunner(store, [job, otherJob])
  const [{ finish }] = await Promise.all([slow.started, other.promise])

  expect(runs).toEqual(['acme:a'])
  await Promise.all([stop(), finish()])
})
