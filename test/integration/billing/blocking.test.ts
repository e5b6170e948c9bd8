import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { billingServer } from '../../support/billing'
import { bodiesOnServer, testConsole } from '../../support/console'
import { customerServer } from '../../support/customers'
import { addCompany, addMember } from '../../support/server'

async function standingOf(desk) {
  await desk.command('account.refresh')
  return (await desk.query('account.state')).account.companies
}

test('queued work waits through a payment block, which stops neither customers nor other companies', async () => {
  const server = await billingServer({ start: customerServer })
  const other = await addCompany(server.store, 'Paid up', 'ana@example.com')
  await addMember(server.store, other, 'Marta')
  await server.setTerms({ enabled: true })
  await server.pay({ company_id: other.id })
  const ticket = await server.openTicket()
  const marta = await testConsole(server)
  expect(await standingOf(marta)).toMatchObject([{ block: null, expiry: null }, { expiry: null }])

  server.clock.advance(4 * DAY)
  expect((await standingOf(marta))[0].expiry).toMatchObject({ isTrial: true })

  await marta.reply(ticket, 'It is corrected.')
  server.clock.advance(10 * DAY)
  await marta.sync()
  marta.restart()
  await marta.sync()
  expect(await marta.status()).toMatchObject({ connection: 'blocked', pending: 1, stuck: 0 })
  const [acme, paidUp] = await standingOf(marta)
  expect([acme.block, paidUp.block]).toEqual(['first-payment-required', null])

  const body = { title: 'Still there?', body: 'Written during the block.' }
  const written = await server.user('u1').request('POST', '/api/v2/me/tickets', { body })
  expect(written.status).toBe(201)

  await marta.command('account.switchCompany', paidUp)
  await marta.sync()
  await marta.createTicket('Business as usual')
  await marta.sync()
  expect(await marta.status()).toMatchObject({ connection: 'online', pending: 0 })

  await server.pay()
  await marta.command('account.switchCompany', acme)
  await marta.sync()
  expect((await standingOf(marta))[0].block).toBeNull()
  expect(await marta.status()).toMatchObject({ connection: 'online', pending: 0, stuck: 0 })
  expect(await bodiesOnServer(server, ticket)).toEqual(['Please correct it.', 'It is corrected.'])
  expect(await marta.titles()).toContain('Still there?')

  server.clock.advance(31 * DAY)
  expect((await server.request('GET', '/api/v2/tickets')).body.code).toBe('payment-expired')
})
