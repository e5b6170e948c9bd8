import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { testConsole } from '../../support/console'
import { awkwardText } from '../../support/awkward-text'
import { seedTickets } from '../../support/seed-tickets'
import { testServer } from '../../support/server'

async function consoleWith(...tickets) {
  const server = await testServer()
  for (const fields of tickets) await server.openTicket(fields)
  return { server, marta: await testConsole(server) }
}

test.each([
  ['Un problème de facture', 'probleme'],
  ['Un probleme de facture', 'PROBLÈME'],
  ['Hauptstraße 5', 'hauptstrasse'],
  ['无法登录账户', '登录'],
  ['パスワードを忘れました', 'ﾊﾟｽﾜｰﾄﾞ'],
  ['로그인이 안 됩니다', '로그인'],
  ['Write to ana+shop@example.com instead', 'ana+shop@example.com'],
  ['Your node-js client', 'node-js'],
  ['A 27" screen', '"'],
  ['Fields with a * are required', '*'],
  ['Rock AND roll, NOT jazz', 'AND NOT'],
  ['The refund is late', 'late refu'],
  ['The refund is late', '"refund is'],
])('"%s" is found by %s, in a title or a message', async (stored, typed) => {
  const { marta } = await consoleWith({ title: stored }, { title: 'Body', body: stored }, {})

  expect(await marta.search(typed)).toEqual([stored, 'Body'])
})

test('a ticket is found by its contact’s name or address', async () => {
  const contact = { email: 'ana+shop@example.com', name: 'Ana Muñoz' }
  const { marta } = await consoleWith({ title: 'Ana’s', contact }, {})

  for (const typed of ['ana+shop@example.com', 'munoz']) {
    expect(await marta.search(typed)).toEqual(['Ana’s'])
  }
})

test.each(['4507', '#4507'])('%s puts that ticket before those that mention it', async (typed) => {
  const { server, marta } = await consoleWith()
  await seedTickets(server.company, [{ number: 4507, title: 'The one', status: 'resolved' }])
  await server.openTicket({ title: 'Again #4507' })
  await server.openTicket({ title: 'Mention', body: 'See 4507.' })
  await marta.sync()

  expect(await marta.search(typed)).toEqual(['The one', 'Again #4507', 'Mention'])
})

test('words in quotes must follow one another', async () => {
  const { marta } = await consoleWith({ title: 'Credit card' }, { title: 'Card credit' })

  expect(await marta.search('credit card')).toEqual(['Card credit', 'Credit card'])
  expect(await marta.search('"credit card"')).toEqual(['Credit card'])
})

test('a search looks beyond the view, obeys filters, and previews what matched', async () => {
  const body = `${'Dear all. '.repeat(40)}The gearbox rattles.`
  const { marta } = await consoleWith({ body, priority: 'high' }, { body })

  const { tickets } = await marta.page({ view: 'resolved', priority: 'high', search: 'gearbox' })

  expect(tickets).toMatchObject([{ number: 1, preview: '…all. The gearbox rattles.' }])
})

test('an edited text is found by its new words only', async () => {
  const { marta } = await consoleWith({ title: 'Apples', body: 'Cherries' })
  const [ticket] = (await marta.page({ search: 'apples cherries' })).tickets
  await marta.change('ticket.setTitle', ticket, { title: 'Pears' })
  await marta.change('ticket.editOpening', ticket, { body: 'Plums' })

  for (const step of [() => {}, marta.sync]) {
    await step()
    expect(await marta.search('pears plums')).toEqual(['Pears'])
    expect([...(await marta.search('apples')), ...(await marta.search('cherries'))]).toEqual([])
  }
})

test('a search with very many matches lists the newest thousand, and says so', async () => {
  const { server, marta } = await consoleWith()
  await seedTickets(server.company, Array(1010).fill({}))

  await marta.sync()

  await expect
    .poll(() => marta.page({ search: 'help' }, 999))
    .toMatchObject({ indexing: false, capped: true, total: 1000, tickets: [{ number: 11 }] })
})

test('nothing that can be typed is a syntax error', async () => {
  const { marta } = await consoleWith({})
  const symbols = String.fromCodePoint(...Array.from({ length: 500 }, (_, at) => 0x2190 + at))
  const examples = [['a '.repeat(250)], ['登'.repeat(500)], [symbols]]

  const property = fc.asyncProperty(awkwardText, async (typed) => void (await marta.search(typed)))
  await fc.assert(property, { seed: 7, numRuns: 1000, examples })
})

test('a text is found by itself', async () => {
  const { marta } = await consoleWith({})
  const [ticket] = (await marta.page()).tickets
  const searchable = awkwardText.filter((text) => /[a-z登é*]/.test(text))

  const property = fc.asyncProperty(searchable, async (text) => {
    const id = await marta.note(ticket, text)
    expect(await marta.search(text)).toHaveLength(1)
    await marta.command('outbox.discard', { id })
  })
  await fc.assert(property, { seed: 7, numRuns: 100 })
})
