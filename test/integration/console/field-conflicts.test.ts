import { expect, test } from 'vitest'
import { DAY, MINUTE } from '#shared/time/clock'
import { testClock } from '../../support/clock'
import { colleagueConsole, oneConsole, syncInTurn, twoConsoles } from '../../support/console'

test('edits to different fields both hold', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  const [quick, complex] = [await marta.tag('quick'), await marta.tag('complex')]
  await marta.change('ticket.setPriority', ticket, { priority: 'high' })
  await marta.change('ticket.addLabel', ticket, { tagId: quick.id })
  await omar.change('ticket.assign', ticket, { assigneeId: omar.id })
  await omar.change('ticket.addLabel', ticket, { tagId: complex.id })

  await syncInTurn(marta, omar, marta)

  expect((await marta.detail(ticket)).ticket).toMatchObject({
    priority: 'high',
    assigneeId: omar.id,
    tagIds: [quick.id, complex.id],
  })
  expect(await omar.detail(ticket)).toEqual(await marta.detail(ticket))
})

test('on one field the later arrival wins, and the timeline shows both', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await omar.change('ticket.setPriority', ticket, { priority: 'low' })
  server.clock.advance(MINUTE)
  await marta.change('ticket.setPriority', ticket, { priority: 'high' })

  await syncInTurn(marta, omar, marta)

  expect(await marta.detail(ticket)).toMatchObject({
    ticket: { priority: 'low' },
    timeline: [
      { actorName: 'Marta Kowal', before: 'standard', after: 'high' },
      { actorName: 'Omar', before: 'high', after: 'low' },
    ],
  })
  expect(await omar.detail(ticket)).toEqual(await marta.detail(ticket))
})

test('a change that is still pending stays on top of what is pulled', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  await marta.change('ticket.setTitle', ticket, { title: 'Marta’s title' })
  await omar.change('ticket.setTitle', ticket, { title: 'Omar’s title' })
  await omar.change('ticket.setPriority', ticket, { priority: 'high' })
  await omar.sync()

  marta.network.failNext('push', 'drop-request')
  await marta.sync()

  expect(await marta.row(ticket)).toMatchObject({
    title: 'Marta’s title',
    priority: 'high',
    sync: 'pending',
  })
})

test('messages are only appended, in the order of arrival', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await marta.note(ticket, 'Marta 1')
  await omar.note(ticket, 'Omar')
  await marta.note(ticket, 'Marta 2')
  await server.customerWrites(ticket, 'Customer')

  await syncInTurn(omar, marta, omar)

  const bodies = ['Please correct it.', 'Customer', 'Omar', 'Marta 1', 'Marta 2']
  expect(await marta.bodies(ticket)).toEqual(bodies)
  expect(await omar.bodies(ticket)).toEqual(bodies)
})

test.each([-400 * DAY, 400 * DAY])('a clock that is off by %d ms changes no order', async (off) => {
  const { server, ticket, marta } = await oneConsole()
  const clock = testClock(server.clock() + off)
  const omar = await colleagueConsole(server, 'Omar', { clock })
  await marta.note(ticket, 'First')
  await marta.sync()
  const arrival = server.clock.advance(MINUTE)
  await omar.reply(ticket, 'Second')
  await omar.change('ticket.setPriority', ticket, { priority: 'low' })
  await omar.sync()
  server.clock.advance(MINUTE)
  await marta.note(ticket, 'Third')
  await marta.change('ticket.setPriority', ticket, { priority: 'high' })

  await syncInTurn(marta, omar)

  expect(await omar.detail(ticket)).toMatchObject({
    ticket: { priority: 'high', lastMessageAt: arrival },
    messages: [
      {},
      { body: 'First' },
      { body: 'Second', createdAt: arrival, writtenAt: clock() },
      { body: 'Third' },
    ],
  })
})
