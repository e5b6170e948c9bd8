import { randomUUID } from 'node:crypto'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { refusalOf, ruleBench, SHOP } from '../support/rule-bench'

function voteBench() {
  const bench = ruleBench()
  const idOf = (email) => bench.all('contact').find((contact) => contact.email === email)?.id
  return {
    ...bench,
    idOf,
    request(email = 'jonas@example.com') {
      const ticket = bench.openTicket({ contact: { newId: randomUUID(), email } })
      ticket.act('addCategory', { tagId: bench.tags.feature_request })
      return ticket
    },
    person(email) {
      bench.run('contact.create', { contactId: randomUUID(), email })
      return idOf(email)
    },
    identify(externalId, email = undefined) {
      bench.run('contact.identify', { contactId: randomUUID(), externalId, email }, { actor: SHOP })
      return bench.all('contact').find((contact) => contact.externalId === externalId).id
    },
    vote: (verb, ticket, contactId) =>
      bench.run(`vote.${verb}`, { ticketId: ticket.id, contactId }),
  }
}

test('a contact has one vote on a request, however often it is recorded or taken back', () => {
  const { request, person, vote } = voteBench()
  const [ticket, ana] = [request(), person('ana@example.com')]
  const about = { ticketId: ticket.id, contactId: ana }

  expect(vote('add', ticket, ana).events).toEqual([{ type: 'vote.added', ...about }])
  expect(vote('add', ticket, ana)).toMatchObject({ writes: [], events: [] })
  expect(ticket.row().votes).toBe(1)
  expect(vote('remove', ticket, ana).events).toEqual([{ type: 'vote.removed', ...about }])
  expect(vote('remove', ticket, ana)).toMatchObject({ writes: [], events: [] })
  expect(ticket.row().votes).toBe(0)
})

test('a vote needs a feature request and a contact', () => {
  const { request, person, vote, ticket: question } = voteBench()
  const ana = person('ana@example.com')

  expect(refusalOf(() => vote('add', question, ana))).toEqual([{ code: 'not-a-feature-request' }])
  expect(refusalOf(() => vote('add', request(), randomUUID()))).toEqual([
    { code: 'contact-not-found' },
  ])
})

test('a request that is reclassified keeps its votes, which can still be taken back', () => {
  const { request, person, vote, tags } = voteBench()
  const [ticket, ana] = [request(), person('ana@example.com')]
  vote('add', ticket, ana)

  ticket.act('removeCategory', { tagId: tags.feature_request })
  expect(ticket.row()).toMatchObject({ classification: 'unclassified', votes: 1 })
  vote('remove', ticket, ana)
  expect(ticket.row().votes).toBe(0)
})

test('two contacts who become one keep one vote on each request, with the earlier date', () => {
  const { request, person, identify, vote, all } = voteBench()
  const [both, one] = [request(), request()]
  const [former, survivor] = [person('ana@example.com'), identify('u1')]
  vote('add', both, former)
  vote('add', one, former)
  const dates = all('vote').map(({ createdAt }) => createdAt)
  vote('add', both, survivor)

  identify('u1', 'ana@example.com')

  expect(all('vote')).toMatchObject([
    { ticketId: both.id, contactId: survivor, createdAt: dates[0] },
    { ticketId: one.id, contactId: survivor, createdAt: dates[1] },
  ])
  expect([both.row().votes, one.row().votes]).toEqual([1, 1])
  vote('remove', one, former)
  expect(one.row().votes).toBe(0)
})

test('a deleted contact takes their votes along, and those for their own requests', () => {
  const { request, person, idOf, vote, run, all } = voteBench()
  const [hers, other] = [request('ana@example.com'), request()]
  const [ana, ben] = [idOf('ana@example.com'), person('ben@example.com')]
  for (const ticket of [hers, other]) for (const voter of [ana, ben]) vote('add', ticket, voter)

  run('contact.delete', { contactId: ana })

  expect(all('vote')).toMatchObject([{ ticketId: other.id, contactId: ben }])
  expect([hers.row(), other.row().votes]).toEqual([undefined, 1])
})

test('every count equals its votes, through any voting, merging and deleting', async () => {
  const few = fc.nat(3)
  const step = fc.tuple(fc.constantFrom('add', 'add', 'add', 'remove', 'merge', 'delete'), few, few)
  const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
    const { request, idOf, identify, vote, run, all } = voteBench()
    const emails = ['a@example.com', 'b@example.com']
    const tickets = [request(emails[0]), request(emails[1]), request(), request()]
    const people = [...emails.map(idOf), identify('u0'), identify('u1')]
    for (const [verb, a, b] of steps) {
      refusalOf(() => {
        if (verb === 'merge') identify(`u${a % 2}`, emails[b % 2])
        else if (verb === 'delete') run('contact.delete', { contactId: people[a] })
        else vote(verb, tickets[a], people[b])
      })
    }
    const known = [...all('ticket'), ...all('contact')].map(({ id }) => id)
    const votes = all('vote')
    for (const { ticketId, contactId } of votes) {
      expect(known).toEqual(expect.arrayContaining([ticketId, contactId]))
    }
    for (const { id, votes: count } of all('ticket')) {
      expect(votes.filter(({ ticketId }) => ticketId === id)).toHaveLength(count)
    }
  })

  await fc.assert(property, { seed: 1 })
})
