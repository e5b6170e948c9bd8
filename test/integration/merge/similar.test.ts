import { expect, test } from 'vitest'
import { LENA, mergeDesk } from './support'

const TICKETS = {
  'CSV export stops at 80%': 'Hello, the export of our orders stops and no file arrives. Thanks',
  'Exporting orders to CSV hangs': 'Hello, our export stops near the end and no file arrives.',
  'Add a second warehouse': 'Hello, how do we add the warehouse in Graz? Thanks',
  'Wrong VAT number': 'Hello, the invoice has our old number. Thanks',
  'Reset a password': 'Hello, the mail with the link never came. Thanks',
  'Pay by bank transfer': 'Hello, our card has expired and we would like to switch. Thanks',
  无法导出订单: '导出订单时页面没有反应',
  订单导出失败: '点击导出后页面没有反应',
  '"* OR (': '^ -',
}

async function filledDesk() {
  const desk = await mergeDesk()
  const tickets = []
  for (const [title, body] of Object.entries(TICKETS)) {
    const contact = { email: `c${tickets.length}@example.com` }
    tickets.push(await desk.open(title, body, { contact }))
  }
  await desk.marta.sync()
  const titlesFrom = async (query, { id }, more = {}) =>
    (await desk.marta.query(query, { id, ...more })).map(({ title }) => title)
  return { ...desk, tickets, titlesFrom }
}

test('tickets are similar by their rare words in any script, and not by their greetings', async () => {
  const { tickets, titlesFrom } = await filledDesk()
  const similarTo = (index) => titlesFrom('tickets.similar', tickets[index])

  expect(await similarTo(0)).toEqual(['Exporting orders to CSV hangs'])
  expect(await similarTo(6)).toEqual(['订单导出失败'])
  for (const index of [2, 3, 8]) expect(await similarTo(index)).toEqual([])
})

test('a ticket that is linked already is no longer suggested', async () => {
  const { marta, tickets, titlesFrom, merge } = await filledDesk()

  await merge(marta, tickets[1], tickets[0])

  for (const index of [0, 1])
    expect(await titlesFrom('tickets.similar', tickets[index])).toEqual([])
})

test('the dialog offers similar tickets, then the contact’s, or what a search finds', async () => {
  const { marta, open, titlesFrom } = await filledDesk()
  await open('Change the owner', 'Our founder has left.', { contact: LENA })
  const ticket = await open('VAT number is wrong', 'The invoice has the old one.', {
    contact: LENA,
  })
  await marta.sync()
  const offered = (search) => titlesFrom('tickets.mergeCandidates', ticket, { search })

  expect(await offered('')).toEqual(['Wrong VAT number', 'Change the owner'])
  expect(await offered('#3')).toEqual(['Add a second warehouse'])
  expect(await offered('vat')).toEqual(['Wrong VAT number'])
})
