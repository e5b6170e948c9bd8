import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { openDemo } from '../../../src-server/demo/open-demo'
import { testStore } from '../../support/server'

test('the demo’s votes add up, are cast week after week, and favour different requests', async () => {
  const store = await testStore()
  const { db } = store.company((await openDemo(store, { contacts: 1500 })).company.id)
  const read = (table) => db.selectFrom(table).selectAll().execute()
  const [votes, tickets, contacts] = await Promise.all(['votes', 'tickets', 'contacts'].map(read))
  const bornAt = new Map([...tickets, ...contacts].map(({ id, createdAt }) => [id, createdAt]))
  const wanted = tickets.filter((ticket) => ticket.votes > 0)

  for (const { id, votes: count } of tickets) {
    expect(votes.filter(({ ticketId }) => ticketId === id)).toHaveLength(count)
  }
  for (const { ticketId, contactId, createdAt } of votes) {
    expect(createdAt).toBeGreaterThanOrEqual(Math.max(bornAt.get(ticketId), bornAt.get(contactId)))
    expect(createdAt).toBeLessThanOrEqual(store.clock())
  }
  const weeks = votes.map(({ createdAt }) => Math.floor((store.clock() - createdAt) / (7 * DAY)))
  expect(weeks).toEqual(expect.arrayContaining([0, 1, 2, 3, 4, 5, 6, 7]))
  expect(wanted.length).toBeGreaterThan(10)
  expect(new Set(wanted.map(({ title }) => title)).size).toBe(wanted.length)
  expect(wanted.every(({ classification }) => classification === 'feature_request')).toBe(true)
})
