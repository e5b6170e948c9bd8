import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { refusalOf, ruleBench, SHOP } from '../support/rule-bench'

function contactBench() {
  const bench = ruleBench()
  const [jonas] = bench.all('contact')
  const identify = (externalId, fields = {}) =>
    bench.run(
      'contact.identify',
      { contactId: randomUUID(), externalId, ...fields },
      { actor: SHOP },
    )
  function segment(identifier, values, allowNewValues = false) {
    const segmentId = randomUUID()
    bench.run('segment.create', { segmentId, identifier, allowNewValues })
    for (const value of values) bench.run('segment.addValue', { segmentId, value })
    return segmentId
  }
  const change = (name, args) => bench.run(`contact.${name}`, { contactId: jonas.id, ...args })
  return { ...bench, jonas, identify, segment, change }
}

test('a new contact needs a name or an address', () => {
  const { change } = contactBench()

  expect(refusalOf(() => change('create', { contactId: randomUUID(), name: ' ' }))).toEqual([
    { code: 'name-or-email', field: 'email' },
  ])
})

test('an edit touches only its fields, reaches the tickets, and its event holds no values', () => {
  const { change, jonas, all, ticket } = contactBench()

  const { events } = change('update', { name: 'Jonas Weber', country: 'de', email: jonas.email })

  expect(all('contact')).toEqual([{ ...jonas, name: 'Jonas Weber', country: 'DE' }])
  expect(ticket.row().contactName).toBe('Jonas Weber')
  expect(events).toEqual([
    { type: 'contact.updated', contactId: jonas.id, fields: ['name', 'country'] },
  ])
})

test('an address leads to one contact only', () => {
  const { change, identify } = contactBench()
  identify('u1', { email: 'ana@example.com' })
  const taken = [{ code: 'email-taken', field: 'email' }]

  expect(refusalOf(() => change('update', { email: 'ANA@example.com' }))).toEqual(taken)
  expect(refusalOf(() => identify('u2', { email: 'ana@example.com' }))).toEqual(taken)
})

test('the host app’s user is the contact who already has their address', () => {
  const { identify, jonas, all } = contactBench()

  identify('u1', { email: jonas.email })

  expect(all('contact')).toEqual([{ ...jonas, externalId: 'u1' }])
})

test('in a merge the survivor keeps what it knows and learns the rest', () => {
  const { identify, change, segment, jonas, all, ticket } = contactBench()
  const fact = (name, value) => ({ name, value })
  const [pro, free] = ['pro', 'free'].map((value) => ({ segment: 'plan', value }))
  segment('plan', ['pro', 'free'])
  const info = [fact('Shop', 'Old'), fact('Phone', '1')]
  change('update', { country: 'AT', locale: 'de', muted: true, lastSeenAt: 9, info })
  for (const link of [pro, free]) change('addSegmentValue', link)
  identify('u1', { country: 'DE', lastSeenAt: 5, info: [fact('Shop', 'New')], segments: [pro] })

  identify('u1', { email: jonas.email })

  const [survivor, ...others] = all('contact')
  expect(others).toEqual([])
  expect(survivor).toMatchObject({
    externalId: 'u1',
    name: 'Jonas',
    country: 'DE',
    locale: 'de',
    muted: true,
    lastSeenAt: 9,
    createdAt: jonas.createdAt,
    info: [fact('Shop', 'New'), fact('Phone', '1')],
    segments: [pro, free],
  })
  expect(ticket.row().contactId).toBe(survivor.id)
  expect(all('contactAlias')).toEqual([{ id: jonas.id, contactId: survivor.id }])
})

test('deleting by a former id removes the survivor, their tickets and every alias', () => {
  const { identify, change, jonas, all } = contactBench()
  identify('u1')
  identify('u1', { email: jonas.email })

  change('delete')

  expect(['contact', 'contactAlias', 'ticket'].flatMap(all)).toEqual([])
  expect(change('delete')).toMatchObject({ writes: [], events: [] })
})

test('a segment’s identifier is unique, lower case and plain', () => {
  const { segment, all } = contactBench()
  segment(' Plan ', [])

  expect(all('segment')).toMatchObject([{ identifier: 'plan' }])
  expect(refusalOf(() => segment('PLAN', []))).toEqual([
    { code: 'name-taken', field: 'identifier' },
  ])
  expect(refusalOf(() => segment('my plan', []))).toEqual([
    { code: 'invalid-identifier', field: 'identifier' },
  ])
})

test('only a segment that allows new values learns one from a contact', () => {
  const { segment, change, all } = contactBench()
  segment('plan', ['free'])
  segment('role', [], true)

  change('addSegmentValue', { segment: 'role', value: 'owner' })

  expect(
    refusalOf(() => change('addSegmentValue', { segment: 'plan', value: 'pro' })),
  ).toMatchObject([{ code: 'unknown-segment-value', field: 'segments.plan' }])
  expect(all('segment').map(({ values }) => values)).toEqual([['free'], ['owner']])
})
