import { expect, test } from 'vitest'
import { sortKeys } from '#shared/tickets/queue-order'
import { priorities, statuses } from '#shared/tickets/ticket'
import { seedTickets } from '../../support/seed-tickets'
import { testServer } from '../../support/server'
import { queued, syncCaller, syncedServer } from '../../support/sync-caller'

test("the head start has the queue's first hundred tickets, in the queue's order", async () => {
  const server = await testServer()
  const tickets = await seedTickets(
    server.company,
    Array.from({ length: 180 }, (_, index) => ({
      status: statuses[index % 3],
      priority: priorities[Math.floor(index / 3) % 3],
      answered: index % 2 === 0,
      lastMessageAt: (index * 37) % 181,
    })),
  )

  const changes = await (await syncCaller(server)).headStart()

  const queue = tickets.toSorted((a, b) => sortKeys(a).queue - sortKeys(b).queue)
  expect(changes.filter(({ entity }) => entity === 'ticket').map(({ id }) => id)).toEqual(
    queue.slice(0, 100).map(({ id }) => id),
  )
})

test('the head start has the settings and whole conversations, as the feed has them', async () => {
  const { marta, ticket } = await syncedServer()
  await marta.push(queued('ticket.setTitle', { ticketId: ticket.id, title: 'VAT' }))

  const changes = await marta.headStart()

  const { pages } = await marta.pull({ settings: null, tickets: null })
  expect(new Set(changes)).toEqual(new Set(pages.flatMap((page) => page.changes)))
})
