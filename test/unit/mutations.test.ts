import { randomUUID } from 'node:crypto'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { permissions } from '#shared/companies/permissions'
import { findMutation, mutations, requirePermission } from '#shared/sync/mutations'
import { tagColors, tagKinds, tagPresets } from '#shared/tags/tag'
import { openStatuses, priorities } from '#shared/tickets/ticket'
import { MARTA, OMAR, refusalOf, ruleBench, SHOP } from '../support/rule-bench'

const names = Object.keys(mutations)
const oneOf = (values) => fc.constantFrom(...values)
const text = oneOf(['Refund', 'Invoice', 'quick', '请帮忙'])

/** Has the arguments of every mutation; each schema keeps those that it knows. */
const stepOf = (name) =>
  fc.record({
    name,
    actor: oneOf([MARTA, OMAR, SHOP]),
    preset: oneOf(tagPresets.map(({ preset }) => preset)),
    args: fc.record({
      title: text,
      body: text,
      name: text,
      author: oneOf(['agent', 'contact']),
      status: oneOf(openStatuses),
      priority: oneOf(priorities),
      assigneeId: oneOf([MARTA.id, OMAR.id, null]),
      kind: oneOf(tagKinds),
      color: oneOf(tagColors),
      resolve: fc.boolean(),
      locked: fc.boolean(),
      visible: fc.boolean(),
    }),
  })
const history = fc.array(stepOf(oneOf(names)), { maxLength: 25, size: 'max' })

function prepare(bench, { name, actor, preset, args }) {
  const { creates } = findMutation(name)
  const ids = {
    ticketId: creates ? randomUUID() : bench.ticket.id,
    tagId: creates ? randomUUID() : bench.tags[preset],
    messageId: randomUUID(),
    contact: { newId: randomUUID(), email: `${preset}@example.com` },
  }
  const setting = { actor, mutationId: randomUUID() }
  return () => bench.run(name, { ...args, ...ids }, setting)
}

function benchAfter(steps) {
  const bench = ruleBench()
  for (const step of steps) refusalOf(prepare(bench, step))
  return bench
}

test.each(names)('%s does nothing the second time, whatever came before', async (name) => {
  let effective = 0
  const property = fc.property(history, stepOf(fc.constant(name)), (steps, step) => {
    const run = prepare(benchAfter(steps), step)
    if (refusalOf(() => (effective += run().writes.length)).length > 0) return
    expect(run()).toEqual({ hold: undefined, writes: [], events: [] })
  })

  await fc.assert(property, { seed: 1, numRuns: 100 })

  expect(effective).toBeGreaterThan(0)
})

test('messages and timeline entries always form one sequence without gaps', async () => {
  const property = fc.property(history, (steps) => {
    const { ticket } = benchAfter(steps)
    const positions = [...ticket.messages(), ...ticket.timeline()].map(({ position }) => position)
    expect(positions.toSorted((a, b) => a - b)).toEqual(
      Array.from({ length: ticket.row().lastPosition }, (_, index) => index + 1),
    )
  })

  await fc.assert(property, { seed: 1 })
})

test('every mutation names a known permission that not every member has', () => {
  const granted = permissions.filter((name) => name !== 'company.view')

  for (const name of names) expect(granted, name).toContain(mutations[name].permission)
})

test('a mutation that named no permission would be refused even to an owner', () => {
  expect(refusalOf(() => requirePermission(permissions, undefined))).toMatchObject([
    { code: 'forbidden' },
  ])
})

test.each(['ticket.explode', 'constructor'])('%s is not a mutation', (name) => {
  expect(refusalOf(() => findMutation(name))).toEqual([{ code: 'unknown-mutation' }])
})
