import { expect, test } from 'vitest'
import { seedTickets } from '../../support/seed-tickets'
import { queued, queuedLabel, runDueJobs, syncedServer } from '../../support/sync-caller'

test('a deleted label leaves all of its tickets, and consoles hear of each', async () => {
  const { server, marta } = await syncedServer()
  const labels = [queuedLabel('Doomed'), queuedLabel('Kept')]
  const [doomed, kept] = labels.map(({ args }) => args.tagId)
  await marta.push(...labels)
  // More than one run of the job takes.
  await seedTickets(server.company, Array(501).fill({ tagIds: [doomed, kept] }))
  const { cursor } = await marta.drain('tickets')

  await marta.push(queued('tag.delete', { tagId: doomed }))
  await runDueJobs(server)

  const { changes } = await marta.drain('tickets', { cursor })
  expect(changes.map(({ row }) => row.tagIds)).toEqual(Array(501).fill([kept]))
})
