import { randomUUID } from 'node:crypto'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { grantablePermissions, permissions } from '#shared/companies/permissions'
import { notificationTypes } from '#shared/notifications/broadcast'
import { findMutation, mutations, requirePermission } from '#shared/sync/mutations'
import { tagColors, tagKinds, tagPresets } from '#shared/tags/tag'
import { classifications, openStatuses, priorities, progresses } from '#shared/tickets/ticket'
import { furnishedBench } from '../support/furnished-bench'
import { MARTA, OMAR, refusalOf, SHOP } from '../support/rule-bench'

const names = Object.keys(mutations)
/** They write no row, so it is the server's record of outcomes that keeps them from repeating. */
const reports = names.filter((name) => name.startsWith('export.'))
const rules = names.filter((name) => !reports.includes(name))
const oneOf = (values) => fc.constantFrom(...values)
const text = oneOf(['Refund', 'Invoice', 'quick', '请帮忙'])

/** Has the arguments of every mutation; each schema keeps those that it knows. */
const stepOf = (name) =>
  fc.record({
    name,
    actor: oneOf([MARTA, OMAR, SHOP]),
    preset: oneOf(tagPresets.map(({ preset }) => preset)),
    broadcast: oneOf([0, 1]),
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
      classification: oneOf(classifications),
      progress: oneOf([undefined, ...progresses]),
      scheduledFor: oneOf([undefined, null, '2026-04-01']),
      visibility: oneOf(['private', 'public']),
      externalId: oneOf(['1', '2']),
      email: oneOf([undefined, 'jonas@example.com', 'ana@example.com']),
      locale: oneOf(['en', 'de']),
      language: oneOf(['en', 'de']),
      key: oneOf(['mail.action', 'orders.shipped']),
      text,
      identifier: oneOf(['plan', 'role']),
      segment: oneOf(['plan', 'role']),
      value: text,
      values: fc.array(text),
      allowNewValues: fc.boolean(),
      type: oneOf(notificationTypes),
      timeZone: oneOf(['UTC', 'Asia/Tokyo']),
      changelogIsPublic: fc.boolean(),
      upToNumber: fc.nat(2),
      until: oneOf([null, 1, 2]),
      filter: oneOf([{ view: 'mine' }, { search: 'is:snoozed' }]),
      page: oneOf([null, 'contacts']),
    }),
  })

/** What came before is drawn from the same stream, since nothing else bears on a mutation. */
const historyIn = (stream) =>
  fc.array(stepOf(oneOf(rules.filter((name) => mutations[name].stream === stream))), {
    maxLength: 25,
    size: 'max',
  })

function prepare(bench, { name, actor, preset, broadcast, args }) {
  const existing = {
    ...bench.ids,
    viewId: bench.viewIds[name.endsWith('Shared') ? 'shared' : 'personal'],
    tagId: bench.tags[preset],
    broadcastId: bench.broadcastIds[broadcast],
  }
  const created = findMutation(name).creates ? { [`${name.split('.')[0]}Id`]: randomUUID() } : {}
  const ids = {
    ...existing,
    ...created,
    messageId: randomUUID(),
    undoneId: bench.ticket.timeline().at(-1)?.id.split(':')[0] ?? randomUUID(),
    contact: { newId: randomUUID(), email: `${preset}@example.com` },
  }
  const setting = { actor, mutationId: randomUUID() }
  return () => bench.run(name, { ...args, ...ids }, setting)
}

function benchAfter(steps) {
  const bench = furnishedBench()
  for (const step of steps) refusalOf(prepare(bench, step))
  return bench
}

test.each(reports)('%s writes nothing, and only tells the log', (name) => {
  const { writes, events } = furnishedBench().run(name, { exportId: randomUUID(), count: 3 })

  expect(writes).toEqual([])
  expect(events).toEqual([{ type: `${name.split('.')[1]}.exported`, count: 3 }])
})

test.each(rules)('%s does nothing the second time, whatever came before', async (name) => {
  let effective = 0
  const property = fc.property(
    historyIn(mutations[name].stream),
    stepOf(fc.constant(name)),
    (steps, step) => {
      const run = prepare(benchAfter(steps), step)
      if (refusalOf(() => (effective += run().writes.length)).length > 0) return
      expect(run()).toEqual({ hold: undefined, writes: [], events: [] })
    },
  )

  await fc.assert(property, { seed: 1, numRuns: 100 })

  expect(effective).toBeGreaterThan(0)
})

test('messages and timeline entries always form one sequence without gaps', async () => {
  const property = fc.property(historyIn('tickets'), (steps) => {
    const { ticket } = benchAfter(steps)
    const positions = [...ticket.messages(), ...ticket.timeline()].map(({ position }) => position)
    expect(positions.toSorted((a, b) => a - b)).toEqual(
      Array.from({ length: ticket.row().lastPosition }, (_, index) => index + 1),
    )
  })

  await fc.assert(property, { seed: 1 })
})

test('every mutation names a permission that has to be granted, except for one’s own things', () => {
  const ungranted = names.filter(
    (name) => !grantablePermissions.includes(mutations[name].permission),
  )

  expect(ungranted.map((name) => [name, mutations[name].permission])).toEqual([
    ['inbox.markRead', 'inbox.read'],
    ['inbox.markAllRead', 'inbox.read'],
    ['member.setDefaultPage', 'company.view'],
  ])
})

test('a mutation that named no permission would be refused even to an owner', () => {
  expect(refusalOf(() => requirePermission(permissions, undefined))).toMatchObject([
    { code: 'forbidden' },
  ])
})

test.each(['ticket.explode', 'constructor'])('%s is not a mutation', (name) => {
  expect(refusalOf(() => findMutation(name))).toEqual([{ code: 'unknown-mutation' }])
})
