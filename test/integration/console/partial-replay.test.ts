import { randomUUID } from 'node:crypto'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { priorities } from '#shared/tickets/ticket'
import { MINUTE } from '#shared/time/clock'
import { syncInTurn, twoConsoles } from '../../support/console'

const priorityOf = (choice) => ({ priority: priorities[choice % priorities.length] })

const moves = {
  prioritise: ({ marta, ticket, choice }) =>
    marta.change('ticket.setPriority', ticket, priorityOf(choice)),
  reply: ({ marta, ticket }) => marta.reply(ticket, 'Hello'),
  resolve: ({ marta, ticket }) => marta.resolve(ticket),
  async discard({ marta, choice }) {
    const [, ...later] = await marta.outbox()
    if (later.length > 0)
      await marta.command('outbox.discard', { id: later[choice % later.length].id })
  },
  async colleagueChanges({ marta, omar, ticket, choice }) {
    await omar.change('ticket.setPriority', ticket, priorityOf(choice))
    await syncInTurn(omar, marta)
  },
  async customerWrites({ server, marta, ticket }) {
    await server.customerWrites(ticket, 'Any news?')
    await marta.sync()
  },
}

const step = fc.record({
  move: fc.constantFrom(...Object.keys(moves)),
  where: fc.nat(2),
  choice: fc.nat(5),
})

test('replaying only what a change concerns gives what replaying everything does', async () => {
  const { server, ticket: first, marta, omar } = await twoConsoles()
  const openLater = () => server.clock.advance(MINUTE) && server.openTicket()
  const tickets = [first, await openLater(), await openLater()]
  await syncInTurn(omar, marta)
  // The clock stands still, so this keeps every later change pending.
  const args = { ticketId: first.id, messageId: randomUUID(), body: 'One moment' }
  await marta.command('outbox.add', { name: 'ticket.reply', args, delay: MINUTE })
  const details = () => Promise.all(tickets.map(marta.detail))

  const property = fc.asyncProperty(
    fc.array(step, { minLength: 6, maxLength: 6 }),
    async (steps) => {
      for (const { move, where, choice } of steps) {
        await moves[move]({ server, marta, omar, ticket: tickets[where], choice })
      }
      const replayedInPart = await details()
      marta.restart()
      expect(await details()).toEqual(replayedInPart)
    },
  )

  await fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true, unbiased: true })
  expect((await marta.outbox()).length).toBeGreaterThan(1)
})
