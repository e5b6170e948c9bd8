import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { noticeText } from '#shared/notifications/notice-text'
import { planFor } from '#shared/roadmap/lanes'
import { runNextJob } from '../../../src-server/jobs/runner'
import { GRACE, tellVotersJob, VOTERS_PER_CHUNK } from '../../../src-server/roadmap/tell-voters'
import { testConsole } from '../../support/console'
import { customerServer } from '../../support/customers'
import { storedNotices } from '../notices/support'

/** Ana's public request, for which she and Ben have voted. */
async function wantedFeature(options = {}) {
  const server = await customerServer(options)
  const [ana, ben] = [server.user('ana'), server.user('ben', { info: { locale: 'de' } })]
  const { body } = await ana.request('POST', '/api/v1/tickets', {
    body: { ticket: { title: 'Dark mode' } },
  })
  for (const voter of [ana, ben]) await voter.request('POST', `/api/v1/tickets/${body.id}/vote`)
  const marta = await testConsole(server)
  const [ticket] = (await marta.page()).tickets
  const jobs = server.company.db
    .selectFrom('jobs')
    .select('id')
    .where('name', '=', tellVotersJob.name)

  async function move(lane) {
    await marta.change('ticket.plan', ticket, planFor(lane, ''))
    await marta.sync()
  }
  /** The server's own runner is stopped meanwhile, so that the story is exact. */
  async function wait(duration) {
    await server.stop()
    server.clock.advance(duration)
    while (await runNextJob(server.store, [tellVotersJob]));
    await server.start()
  }
  return { server, ana, ben, marta, ticket, move, wait, waitingJobs: () => jobs.execute() }
}

test('voters hear of a shipment once, in their language, and never of a slip', async () => {
  const { server, ana, ben, move, wait } = await wantedFeature({
    env: { PUBLIC_URL: 'https://desk.example' },
  })

  await move('shipped')
  await move('now')
  await wait(GRACE)
  expect(await storedNotices(server)).toEqual([])

  await move('shipped')
  await wait(GRACE - 1)
  await move('now')
  await move('shipped')
  await wait(GRACE - 1)
  expect(await storedNotices(server)).toEqual([])

  await wait(1)
  await move('now')
  await move('shipped')
  await wait(GRACE)
  expect(await ana.titles()).toEqual(['Now available: Dark mode'])
  expect(await ben.titles()).toEqual(['Jetzt verfügbar: Dark mode'])
  expect((await storedNotices(server))[0].actionUrl).toBe('https://desk.example/c/acme/features/1')
})

test('a private request’s title reaches only its author', async () => {
  const { server, ana, ben, marta, ticket, move, wait } = await wantedFeature()

  await move('shipped')
  await marta.change('ticket.setVisibility', ticket, { visibility: 'private' })
  await marta.sync()
  await wait(GRACE)

  expect(await ana.titles()).toEqual(['Now available: Dark mode'])
  expect(await ben.titles()).toEqual(['Wunsch #1 ist jetzt verfügbar'])
  expect(JSON.stringify(await ben.list())).not.toContain('Dark mode')
  const untitled = (await storedNotices(server)).find(({ params }) => !params.title)
  const titles = ['en', 'de', 'pl', 'uk'].map((locale) => noticeText(untitled, locale).title)
  expect(new Set(titles.filter((title) => title.includes('#1'))).size).toBe(4)
})

test('many voters are told in chunks, each once though a chunk repeats, until the author is erased', async () => {
  const { server, ben, marta, ticket, move, wait, waitingJobs } = await wantedFeature()
  const model = await server.contactOf('ben')
  const voters = Array.from({ length: VOTERS_PER_CHUNK }, () => ({
    ...model,
    id: randomUUID(),
    number: null,
    externalId: null,
  }))
  await server.company.write(SYSTEM, async ({ feed }) => {
    await feed.put('contact', voters)
    await feed.put(
      'vote',
      voters.map(({ id }) => ({ id, ticketId: ticket.id, contactId: id, createdAt: 0 })),
    )
  })
  await move('shipped')
  await server.stop()
  server.clock.advance(GRACE)

  // The process dies after the first chunk has committed, with its job still in the table.
  await tellVotersJob.run(server.company, { ticketId: ticket.id })
  expect(await storedNotices(server)).toHaveLength(VOTERS_PER_CHUNK)
  await server.start()
  await wait(0)
  expect(await storedNotices(server)).toHaveLength(VOTERS_PER_CHUNK + 2)
  expect(await waitingJobs()).toEqual([])

  await marta.add('contact.delete', { contactId: ticket.contactId })
  await marta.sync()
  expect(await ben.titles()).toEqual([])
  expect(await server.rows('recipients')).toEqual([])
})
