import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { priorities } from '#shared/tickets/ticket'
import { MINUTE } from '#shared/time/clock'
import { colleagueConsole, problemsFrom, syncInTurn, testConsole } from '../support/console'
import { testServer } from '../support/server'
import { syncCaller } from '../support/sync-caller'

/** Set SIMULATION_SEED to try other histories. */
const seed = Number(process.env.SIMULATION_SEED ?? 7)

const pick = (items, choice) => items[choice % items.length]

const faultyRound = (route, fault, after) => async (turn) => {
  turn.desk.network.failNext(route, fault, { after })
  await turn.desk.sync()
}

/** Runs on one of the console's outbox items, if it has one of the kind. */
const withItem = (fits, act) => async (turn) => {
  const item = pick((await turn.desk.outbox()).filter(fits), turn.choice)
  if (item) await act(turn, item)
}

/** Moves that need a ticket. A console whose cache was just rebuilt has none. */
const edits = {
  reply: ({ desk, ticket, write, choice }) =>
    desk.reply(ticket, write(), { resolve: choice % 4 === 0 }),
  note: ({ desk, ticket, write }) => desk.note(ticket, write()),
  resolve: ({ desk, ticket }) => desk.resolve(ticket),
  reopen: ({ desk, ticket }) => desk.change('ticket.reopen', ticket),
  assign: ({ desk, ticket }) => desk.change('ticket.assign', ticket, { assigneeId: desk.id }),
  prioritise: ({ desk, ticket, choice }) =>
    desk.change('ticket.setPriority', ticket, { priority: pick(priorities, choice) }),
  label: ({ desk, ticket, choice, tagId }) =>
    desk.change(pick(['ticket.addLabel', 'ticket.removeLabel'], choice), ticket, { tagId }),
  async merge({ desk, ticket, choice }) {
    const other = pick((await desk.page({ sort: 'newest' }, 0, 4)).tickets, choice)
    if (other.id !== ticket.id) await desk.change('ticket.merge', other, { duplicateId: ticket.id })
  },
  async customerWrites({ server, ticket, write }) {
    if (ticket.number !== null) await server.customerWrites(ticket, write())
  },
}

const events = {
  create: ({ desk, write }) => desk.createTicket('By phone', write()),
  customerOpens: ({ server, write }) => server.openTicket({ body: write() }),
  sendAnyway: withItem(
    ({ state, ticket }) => state === 'held' && ticket,
    ({ desk }, item) => desk.sendAnyway(item),
  ),
  discard: withItem(
    ({ canDiscard }) => canDiscard,
    async ({ desk, typed }, { id }) => {
      const items = await desk.outbox()
      const ids = await desk.command('outbox.discard', { id })
      for (const item of items) if (ids.includes(item.id)) typed.delete(item.args.body)
    },
  ),
  sync: ({ desk }) => desk.sync(),
  loseAnswer: faultyRound('push', 'lose-answer'),
  dropPush: faultyRound('push', 'drop-request'),
  losePull: faultyRound('pull', 'cut-answer', 1),
  goOffline: ({ desk }) => desk.network.failAll(),
  goOnline: ({ desk }) => desk.network.mend(),
  restart: ({ desk }) => desk.restart(),
  loseCache: ({ desk }) => desk.command('sync.rebuildCache'),
}

const moves = { ...edits, ...events }
const OFTEN = [
  'sync',
  'sync',
  'sync',
  'sync',
  'goOnline',
  'goOnline',
  'reply',
  'reply',
  'customerOpens',
]
const step = fc.record({
  move: fc.constantFrom(...Object.keys(moves), ...OFTEN),
  who: fc.nat(2),
  where: fc.nat(100),
  choice: fc.nat(100),
})

async function play(server, desks, steps) {
  const typed = new Set()
  const { id: tagId } = await desks[0].tag('quick')
  for (const [index, { move, who, where, choice }] of steps.entries()) {
    server.clock.advance(MINUTE)
    const desk = desks[who]
    // The top of a list, so that the consoles often meet on one ticket.
    const ticket = pick((await desk.page({ sort: 'newest' }, 0, 3)).tickets, where)
    if (move in edits && !(ticket && (await desk.tag('quick')))) continue
    const text = `text${index}x`
    const write = () => typed.add(text) && text
    const turn = { server, desk, ticket, choice, tagId, typed, write }
    expect(await problemsFrom(Promise.resolve(moves[move](turn))), move).toEqual([])
  }
  return typed
}

async function serverState(server) {
  const { changes } = await (await syncCaller(server)).drain('tickets')
  const rowsOf = (entity) => changes.filter((one) => one.entity === entity).map(({ row }) => row)
  const partsOf = (entity, { id }) =>
    rowsOf(entity)
      .filter(({ ticketId }) => ticketId === id)
      .sort((a, b) => a.position - b.position)
  return rowsOf('ticket')
    .filter(({ mergedIntoId }) => mergedIntoId === null)
    .map((ticket) => ({
      ticket,
      messages: partsOf('message', ticket),
      timeline: partsOf('timelineEntry', ticket),
    }))
}

async function expectToConverge(steps) {
  const server = await testServer()
  const opening = await server.openTicket()
  const desks = [
    await colleagueConsole(server, 'Omar'),
    await colleagueConsole(server, 'Ines'),
    await testConsole(server),
  ]

  const typed = await play(server, desks, steps)
  for (const desk of desks) desk.network.mend()
  await syncInTurn(...desks, ...desks)

  const conversations = await serverState(server)
  const sent = conversations.flatMap(({ messages }) => messages.map(({ body }) => body))
  const unsent = []
  for (const desk of desks) {
    expect(await desk.status()).toMatchObject({ connection: 'online', pending: 0 })
    expect((await desk.page()).total).toBe(conversations.length)
    for (const conversation of conversations) {
      const { ticket, messages, timeline } = await desk.detail(conversation.ticket)
      expect({ ticket, messages, timeline }).toEqual(conversation)
    }
    for (const text of typed) {
      expect(await desk.search(text), text).toHaveLength(sent.includes(text) ? 1 : 0)
    }
    unsent.push(...(await desk.outbox()).flatMap(({ args }) => args.body ?? []))
    desk.quit()
  }
  expect([...sent, ...unsent].sort()).toEqual([opening.messages[0].body, ...typed].sort())
  await server.stop()
}

test('three consoles and a customer end up level, and no text is lost or doubled', async () => {
  const histories = fc.array(step, { minLength: 120, maxLength: 120 })

  // Shrinking would start hundreds of servers. The seed repeats a failure.
  const options = { seed, numRuns: 3, endOnFailure: true, unbiased: true }
  await fc.assert(fc.asyncProperty(histories, expectToConverge), options)
})
