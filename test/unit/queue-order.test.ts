import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { FIRST_RESOLVED_QUEUE_KEY, sortKeys } from '#shared/tickets/queue-order'
import { priorities, statuses } from '#shared/tickets/ticket'

const NOW = Date.UTC(2026, 2, 2)
const time = fc.oneof(
  fc.integer({ min: 0, max: Date.UTC(2200, 0) }),
  fc.integer({ min: NOW, max: NOW + 1 }),
)
const ticket = fc.record({
  status: fc.constantFrom(...statuses),
  priority: fc.constantFrom(...priorities),
  answered: fc.boolean(),
  lastMessageAt: time,
  statusSince: time,
  createdAt: time,
})

const URGENCY = { high: 0, standard: 1, low: 2 }
const TURN = { 'wait-moderator': 0, 'wait-customer': 1, resolved: 2 }
const comparators = {
  queue: (a, b) =>
    (a.status === 'resolved') - (b.status === 'resolved') ||
    a.answered - b.answered ||
    URGENCY[a.priority] - URGENCY[b.priority] ||
    TURN[a.status] - TURN[b.status] ||
    b.lastMessageAt - a.lastMessageAt,
  newest: (a, b) => b.createdAt - a.createdAt,
  waiting: (a, b) => TURN[a.status] - TURN[b.status] || a.statusSince - b.statusSince,
}

test.each(Object.keys(comparators))(
  'the %s key orders as a plain comparator does',
  async (sort) => {
    const property = fc.property(ticket, ticket, (a, b) => {
      const difference = sortKeys(a)[sort] - sortKeys(b)[sort]
      return Math.sign(difference) === Math.sign(comparators[sort](a, b))
    })

    await fc.assert(property, { seed: 1, numRuns: 5000 })
  },
)

test('no date, however absurd, moves a ticket across the line between open and resolved', async () => {
  const property = fc.property(ticket, fc.maxSafeInteger(), (fields, lastMessageAt) => {
    const { queue } = sortKeys({ ...fields, lastMessageAt })
    expect(Number.isSafeInteger(queue)).toBe(true)
    expect(queue >= FIRST_RESOLVED_QUEUE_KEY).toBe(fields.status === 'resolved')
  })

  await fc.assert(property, { seed: 1, numRuns: 1000 })
})
