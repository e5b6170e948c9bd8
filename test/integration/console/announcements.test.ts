import { expect, test, vi } from 'vitest'
import { HOUR } from '#shared/time/clock'
import { colleagueConsole, syncInTurn, testConsole } from '../../support/console'
import { testServer } from '../../support/server'

/** Omar's console shows notifications. `heard` waits for the next that it shows together. */
async function omarListens() {
  const server = await testServer()
  const ticket = await server.openTicket()
  const shown = []
  const omar = await colleagueConsole(server, 'Omar', { announce: (one) => shown.push(one) })
  const marta = await testConsole(server)
  async function heard() {
    await syncInTurn(marta, omar)
    await vi.waitUntil(() => shown.length > 0, { timeout: 30_000 })
    return shown.splice(0)
  }
  const assign = () => marta.change('ticket.assign', ticket, { assigneeId: omar.id })
  const place = { companyId: server.company.id, ticketId: ticket.id }
  return { server, ticket, omar, marta, heard, assign, place }
}

test('an assignment, a mention and a reply are each announced once', async () => {
  const { server, ticket, omar, marta, heard, assign, place } = await omarListens()
  await assign()
  const item = { ...place, number: 1, title: 'Wrong VAT number', name: expect.any(String) }
  expect(await heard()).toEqual([{ form: 'item', item: { ...item, kind: 'assigned' } }])

  omar.restart()
  await marta.note(ticket, '@Omar please look')
  await server.customerWrites(ticket, 'Any news?')
  await server.customerWrites(ticket, 'Hello?')

  expect((await heard()).map((one) => one.item.kind)).toEqual(['mentioned', 'replied'])
})

test('a reply on nobody’s ticket is announced only to those who have answered it', async () => {
  const { server, ticket, omar, heard } = await omarListens()
  const other = await server.openTicket({ title: 'Not his' })
  await omar.reply(ticket, 'Which invoice?')
  await omar.sync()
  await server.customerWrites(other, 'Any news?')
  await server.customerWrites(ticket, 'The last one')

  expect(await heard()).toMatchObject([{ item: { kind: 'replied', ticketId: ticket.id } }])
})

test('a download announces nothing, and a long absence gives one summary', async () => {
  const { server, ticket, omar, marta, heard, assign } = await omarListens()
  await assign()
  await marta.sync()
  await omar.command('sync.rebuildCache')
  await omar.sync()

  server.clock.advance(2 * HOUR)
  await marta.note(ticket, '@Omar please look')
  await server.customerWrites(ticket, 'Any news?')

  const counts = { assigned: 0, mentioned: 1, replied: 1 }
  expect(await heard()).toEqual([{ form: 'summary', counts }])
})

test('a locked console says only that there is news, and keeps a link until it is open', async () => {
  const { omar, heard, assign, place } = await omarListens()
  await omar.command('lock.setPin', { pin: '2468' })
  await omar.command('lock.now')
  await assign()
  expect(await heard()).toEqual([{ form: 'concealed', place }])

  const link = `deskhand://ticket/${place.companyId}/${place.ticketId}`
  await omar.command('link.receive', { link })
  await omar.command('lock.unlock', { pin: '2468' })
  expect(await omar.query('link.incoming')).toEqual({ place })
})

test('what arrives while notifications are off is never announced', async () => {
  const { server, ticket, omar, marta, heard, assign } = await omarListens()
  await omar.command('preferences.set', { notifications: false })
  await assign()
  await syncInTurn(marta, omar)

  await omar.command('preferences.set', { notifications: true })
  await server.customerWrites(ticket, 'Any news?')

  expect(await heard()).toMatchObject([{ item: { kind: 'replied' } }])
})
