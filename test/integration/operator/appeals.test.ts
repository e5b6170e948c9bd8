import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { problemsFrom, testConsole, twoConsoles } from '../../support/console'
import { testServer } from '../../support/server'
import { mailFiles } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'
import { bellOf, operatorConsole } from './support'

const appeal = (title = 'Why am I blocked?') => ({ id: randomUUID(), title, body: 'Please look.' })
const bodiesOf = ({ messages }) => messages.map(({ body }) => body)

test('a blocked user appeals, the operator answers at the desk, and notes stay there', async () => {
  const { server, marta, omar } = await twoConsoles()
  const olga = await operatorConsole(server)
  await olga.call('users.block', { id: omar.id, reason: 'Spam' })
  const ticket = await omar.call('appeals.open', appeal())

  expect((await bellOf(server, olga)).entries).toMatchObject([
    {
      notice: { key: 'appeal_opened', params: { name: 'Omar', number: 1 } },
      ticket: { id: ticket.id, title: 'Why am I blocked?' },
    },
  ])
  await olga.note(ticket, 'Third time this year.')
  await olga.reply(ticket, 'It was the **mass mail**.')
  await olga.sync()

  expect((await bellOf(server, omar)).entries).toMatchObject([
    { companyId: PLATFORM.id, notice: { key: 'ticket_replied', params: { ticketId: ticket.id } } },
  ])
  expect((await omar.call('appeals.list')).data).toMatchObject([{ status: 'wait-customer' }])
  expect(bodiesOf(await omar.call('appeals.read', ticket))).toEqual([
    'Please look.',
    'It was the **mass mail**.',
  ])
  expect(omar.hasOnDisk('Third time')).toBe(false)

  await runDueJobs(server)
  const [mail, ...others] = await mailFiles(server)
  expect([mail.to.value[0].address, others]).toEqual(['omar@example.com', []])
  expect(mail.text).toContain('choose “Write to the operator”')
  expect(mail.text).not.toContain('http')

  const intrusion = { id: ticket.id, request_id: randomUUID(), body: 'Me too' }
  expect((await marta.call('appeals.list')).data).toEqual([])
  for (const name of ['appeals.read', 'appeals.reply']) {
    expect(await problemsFrom(marta.call(name, intrusion))).toMatchObject([
      { code: 'ticket-not-found' },
    ])
  }
})

test('a deleted user who sends again after a lost answer makes one ticket and one reply', async () => {
  const { server, omar } = await twoConsoles()
  const olga = await operatorConsole(server)
  await olga.call('users.delete', { id: omar.id })
  const opening = appeal()
  const reply = { id: opening.id, request_id: randomUUID(), body: 'Any news?' }

  for (const [route, name, input] of [
    ['appeals', 'appeals.open', opening],
    ['messages', 'appeals.reply', reply],
  ]) {
    omar.network.failNext(route, 'lose-answer')
    expect(await problemsFrom(omar.call(name, input))).toMatchObject([{ code: 'unreachable' }])
    await omar.call(name, input)
  }

  expect((await bellOf(server, olga)).total).toBe(1)
  expect(await olga.titles()).toEqual([opening.title])
  expect(await olga.bodies(opening)).toEqual(['Please look.', 'Any news?'])
})

test("appeals have the limits of a customer's tickets, and need no captcha", async () => {
  const env = {
    TICKETS_PER_CONTACT_PER_10_MINUTES: '1',
    REPLIES_PER_HOUR: '1',
    HCAPTCHA_SITE_KEY: 'site',
    HCAPTCHA_SECRET: 'secret',
  }
  const marta = await testConsole(await testServer({ env }))
  const { id } = await marta.call('appeals.open', appeal())
  const reply = () => marta.call('appeals.reply', { id, request_id: randomUUID(), body: 'Hello?' })
  await reply()

  const tooMany = [{ code: 'too-many-attempts' }]
  expect(await problemsFrom(marta.call('appeals.open', appeal('Again')))).toMatchObject(tooMany)
  expect(await problemsFrom(reply())).toMatchObject(tooMany)
})

test('a ticket that an operator opens for a user reaches their bell, and no operator’s', async () => {
  const { server, marta } = await twoConsoles()
  const olga = await operatorConsole(server)
  const ticket = { id: randomUUID() }
  const contact = { newId: marta.id, email: 'marta@example.com' }
  const words = { title: 'Your invoice', body: 'Is the address right?' }
  await olga.change('ticket.create', ticket, { messageId: randomUUID(), contact, ...words })

  expect((await bellOf(server, olga)).total).toBe(0)
  expect((await bellOf(server, marta)).entries).toMatchObject([
    { notice: { key: 'ticket_opened' } },
  ])
  expect(bodiesOf(await marta.call('appeals.read', ticket))).toEqual([words.body])
})
