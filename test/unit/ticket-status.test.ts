import { expect, test } from 'vitest'
import { MARTA, refusalOf, ruleBench } from '../support/rule-bench'

test("a contact's new ticket waits for an agent and counts as never answered", () => {
  expect(ruleBench().ticket.row()).toMatchObject({ status: 'wait-moderator', answered: false })
})

test("a ticket that an agent opens on a contact's behalf waits for the contact", () => {
  expect(ruleBench().openTicket({}, MARTA).row()).toMatchObject({
    status: 'wait-customer',
    source: 'console',
  })
})

test('whoever wrote last waits for the other, and an answered ticket stays answered', () => {
  const { ticket } = ruleBench()

  ticket.act('reply', { body: 'Refunded' })
  expect(ticket.row()).toMatchObject({ status: 'wait-customer', answered: true })

  ticket.customerWrites()
  expect(ticket.row()).toMatchObject({ status: 'wait-moderator', answered: true })
})

test("a contact's reply reopens a resolved ticket", () => {
  const { ticket } = ruleBench()
  ticket.act('resolve')

  ticket.customerWrites()

  expect(ticket.row().status).toBe('wait-moderator')
})

test('a contact who writes again does not restart their wait', () => {
  const { ticket, clock } = ruleBench()
  const { statusSince } = ticket.row()

  ticket.customerWrites()

  expect(ticket.row()).toMatchObject({ statusSince, lastMessageAt: clock() })
})

test('a note changes nothing but the length of the conversation', () => {
  const { ticket } = ruleBench()
  ticket.act('resolve')
  const before = ticket.row()

  ticket.act('addNote', { body: 'Ask billing' })

  expect(ticket.row()).toEqual({ ...before, lastPosition: before.lastPosition + 1 })
  expect(ticket.messages().at(-1)).toMatchObject({ internal: true, authorName: 'Marta' })
})

test('send and resolve puts the reply before the resolution', () => {
  const { ticket } = ruleBench()

  ticket.act('reply', { body: 'Done', resolve: true })

  expect(ticket.row().status).toBe('resolved')
  expect(ticket.messages().at(-1).position).toBe(2)
  expect(ticket.timeline()).toMatchObject([{ position: 3, field: 'status', after: 'resolved' }])
})

test('reopening affects only a resolved ticket', () => {
  const { ticket } = ruleBench()
  ticket.act('reply', { body: 'Refunded' })
  expect(ticket.act('reopen').writes).toEqual([])

  ticket.act('resolve')
  ticket.act('reopen')

  expect(ticket.row().status).toBe('wait-moderator')
})

test('editing the status cannot resolve, since that would get past the hold', () => {
  const { ticket } = ruleBench()

  expect(refusalOf(() => ticket.act('setStatus', { status: 'resolved' }))).toMatchObject([
    { code: 'not-one-of', field: 'status' },
  ])
})

test('a lock stops the contact, and not the agents, until it is lifted', () => {
  const { ticket } = ruleBench()
  ticket.act('setLocked', { locked: true })

  expect(refusalOf(ticket.customerWrites)).toEqual([{ code: 'ticket-locked' }])
  ticket.act('reply', { body: 'Closing this' })
  ticket.act('setLocked', { locked: false })
  ticket.customerWrites('Wait')

  expect(ticket.messages().map(({ body }) => body)).toEqual([
    'Charged twice',
    'Closing this',
    'Wait',
  ])
})

test("a member cannot write in a contact's name, and the attempt leaves no contact behind", () => {
  const { openTicket, all } = ruleBench()
  const contact = { newId: crypto.randomUUID(), email: 'ana@example.com' }

  expect(refusalOf(() => openTicket({ author: 'contact', contact }, MARTA))).toEqual([
    { code: 'cannot-speak-for-contact' },
  ])
  expect(all('contact')).toHaveLength(1)
})
