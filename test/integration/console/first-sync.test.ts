import { expect, test } from 'vitest'
import { testConsole } from '../../support/console'
import { seedTickets } from '../../support/seed-tickets'
import { syncCaller, queued } from '../../support/sync-caller'
import { testServer } from '../../support/server'

const FILLERS = 1500

/** More than one page. The first has a message, and the last the ticket that it belongs to. */
async function interruptedAfter(pages) {
  const server = await testServer()
  const late = await server.openTicket({ title: 'Late', body: 'About the gearbox.' })
  await seedTickets(server.company, Array(FILLERS).fill({ status: 'resolved' }))
  await (await syncCaller(server)).push(queued('ticket.resolve', { ticketId: late.id }))
  const urgent = await server.openTicket({ title: 'Urgent' })
  const marta = await testConsole(server, { synced: false })
  marta.network.failNext('pull', 'drop-request', { after: pages })
  await marta.sync()
  return { server, marta, late, urgent }
}

test('the top of the queue can be worked on before the feed has begun', async () => {
  const { marta, urgent } = await interruptedAfter(0)

  expect(await marta.titles()).toEqual(['Urgent'])
  expect((await marta.status()).download).not.toBeNull()
  await marta.reply(urgent, 'On it')

  await marta.sync()
  expect(await marta.bodies(urgent)).toEqual(['Please correct it.', 'On it'])
  expect(await marta.status()).toMatchObject({ pending: 0, download: null })
})

test('a page that was asked for before a push does not pass for a restored server’s', async () => {
  const { marta, urgent } = await interruptedAfter(0)
  await marta.reply(urgent, 'On it')

  await marta.sync()

  expect(marta.network.requestsTo('push')).toHaveLength(1)
  expect(await marta.status()).toMatchObject({ pending: 0, download: null })
})

test('an interrupted first sync shows its progress, and resumes where it stopped', async () => {
  const { marta } = await interruptedAfter(1)
  marta.restart()
  const { download } = await marta.status()
  expect(download.done).toBe(1000)
  expect(download.total).toBeGreaterThan(FILLERS)

  await marta.sync()

  const [, failed, resumed, ...more] = marta.network.requestsTo('pull')
  expect(resumed.body).toEqual(failed.body)
  expect(more).toEqual([])
  expect(marta.network.requestsTo('head-start')).toHaveLength(1)
  expect((await marta.query('tickets.counts')).all).toBe(FILLERS + 2)
  expect((await marta.status()).download).toBeNull()
})

test('a message that arrives before its ticket is shown and found once both are there', async () => {
  const { marta, late } = await interruptedAfter(1)
  expect(marta.hasOnDisk('About the gearbox.')).toBe(true)
  expect(await marta.detail(late)).toBeNull()
  await expect.poll(() => marta.page({ search: 'gearbox' })).toMatchObject({ indexing: false })

  await marta.sync()

  expect(await marta.bodies(late)).toEqual(['About the gearbox.'])
  await expect.poll(() => marta.search('gearbox')).toEqual(['Late'])
})

test('what was just written is found while the index is still behind', async () => {
  const { marta, urgent } = await interruptedAfter(1)

  await marta.note(urgent, 'Ask the warehouse')

  expect(await marta.page({ search: 'warehouse' })).toMatchObject({ total: 1, indexing: true })
})
