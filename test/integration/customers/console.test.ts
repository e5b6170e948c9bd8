import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { HOUR } from '#shared/time/clock'
import { problemsFrom, testConsole } from '../../support/console'
import { customerServer } from '../../support/customers'

const receiptsOf = (desk, { id }, page = 1) =>
  desk.command('receipts.ofContact', { contactId: id, page })

test('a console lists what a contact has received, without delivering anything', async () => {
  const server = await customerServer()
  const start = server.clock()
  const soon = new Date(start + HOUR).toISOString()
  await server.guest('ib_visitor_1').read(await server.broadcast('Brief', { visible_until: soon }))
  const former = await server.contactOfGuest('ib_visitor_1')
  await server.user('ana', {}, { anonymousId: 'ib_visitor_1' }).poll()
  server.clock.advance(HOUR)
  await server.broadcast('Unread', { delivery: 'snapshot', type: 'warning' })
  await server.broadcast('Scheduled', { delivery: 'snapshot', visible_from: '2030-01-01' })
  const waiting = await server.broadcast('Not picked up')
  const marta = await testConsole(server)

  const found = await receiptsOf(marta, await server.contactOf('ana'))

  expect(found).toMatchObject({
    total: 2,
    data: [
      { title: 'Unread', kind: 'broadcast', type: 'warning', readAt: null },
      { title: 'Brief', publishedAt: start, readAt: start },
    ],
  })
  expect(await receiptsOf(marta, former)).toEqual(found)
  expect(await receiptsOf(marta, former, 2)).toEqual({ data: [], total: 2 })
  expect((await server.figuresOf(waiting)).received).toBe(0)

  await marta.goOffline()
  const unsent = { id: randomUUID() }
  await marta.add('contact.create', { contactId: unsent.id, name: 'Ben' })
  expect(await problemsFrom(receiptsOf(marta, former))).toEqual([{ code: 'needs-connection' }])
  expect(await receiptsOf(marta, unsent)).toEqual({ data: [], total: 0 })
})
