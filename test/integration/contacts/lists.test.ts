import { expect, test } from 'vitest'
import { testConsole } from '../../support/console'
import { testServer } from '../../support/server'
import { queued, runDueJobs, syncCaller } from '../../support/sync-caller'
import { seedContacts, seedSegment } from './seed'

const plan = (value) => ({ segment: 'plan', value })
const downFrom = (first, length) => Array.from({ length }, (_, index) => first - index)

async function deskWith(fieldsOfEach) {
  const server = await testServer()
  await seedSegment(server.company, 'plan', ['pro', 'pro plus'])
  const contacts = await seedContacts(server.company, fieldsOfEach)
  const marta = await testConsole(server)
  const list = (filter) => marta.query('contacts.page', filter)
  const numbers = async (filter) => (await list(filter)).contacts.map(({ number }) => number)
  return { server, marta, contacts, list, numbers }
}

test('contacts and voters come newest first, and a page past the end is the last', async () => {
  const { server, marta, contacts, list, numbers } = await deskWith(Array(120).fill({}))

  expect(await numbers({})).toEqual(downFrom(120, 50))
  expect(await numbers({ page: 2 })).toEqual(downFrom(70, 50))
  expect(await numbers({ page: 99 })).toEqual(downFrom(20, 20))
  expect(await list({ page: 99 })).toMatchObject({ page: 3, total: 120 })
  expect(await list({ page: 'last', kind: 'robot' })).toMatchObject({ page: 1, total: 120 })

  const ticket = await server.openTicket()
  await marta.sync()
  const tagId = (await marta.tag('Feature request')).id
  await marta.change('ticket.addCategory', ticket, { tagId })
  for (const { id } of contacts.slice(0, 10)) {
    server.clock.advance(1000)
    await marta.change('vote.add', ticket, { contactId: id })
  }
  async function voters(page) {
    const found = await marta.query('tickets.voters', { id: ticket.id, page })
    return found.voters.map(({ contact }) => contact.number)
  }
  expect([await voters(1), await voters(9)]).toEqual([downFrom(10, 8), [2, 1]])
})

test('filters and search narrow each other, and follow an edit at once', async () => {
  const { marta, contacts, list, numbers } = await deskWith([
    {
      name: 'Zoë Müller',
      email: 'z+shop@example.com',
      country: 'DE',
      locale: 'de-DE',
      segments: [plan('pro')],
    },
    {
      name: '田中 太郎',
      externalId: 'u-3',
      country: 'JP',
      locale: 'ja',
      segments: [plan('pro plus')],
    },
    { country: 'AT', locale: 'de' },
    { email: 'ben@example.com', country: 'DE', info: [{ name: 'Boss', value: 'Frau Müller' }] },
  ])

  for (const [filter, expected] of [
    [{ kind: 'anonymous' }, [3]],
    [{ kind: 'identified', country: 'DE' }, [4, 1]],
    [{ language: 'de' }, [3, 1]],
    [{ segment: 'plan: pro' }, [1]],
    [{ country: 'JP', language: 'de' }, []],
    [{ search: 'muller' }, [1, 4]],
    [{ search: 'muller', language: 'de' }, [1]],
    [{ search: 'z+shop@example.com' }, [1]],
    [{ search: '太郎' }, [2]],
    [{ search: '#3' }, [3, 2]],
    [{ search: '"' }, []],
  ]) {
    expect(await numbers(filter), JSON.stringify(filter)).toEqual(expected)
    expect((await list(filter)).total).toBe(expected.length)
  }

  const contactId = contacts[1].id
  await marta.add('contact.update', { contactId, name: 'Taro', country: 'DE', locale: null })
  await marta.add('contact.addSegmentValue', { contactId, ...plan('pro') })
  expect(await numbers({ search: 'taro', country: 'DE' })).toEqual([2])
  expect(await numbers({ search: '太郎' })).toEqual([])
  expect(await marta.query('segments.counts')).toEqual({ 'plan: pro': 2, 'plan: pro plus': 1 })
  const { countries, languages } = await marta.query('contacts.origins')
  expect([countries.sort(), languages]).toEqual([['AT', 'DE'], ['de']])
})

test('a removed value and a deleted segment leave every contact, and consoles hear of it', async () => {
  const server = await testServer()
  const marta = await syncCaller(server)
  const plans = await seedSegment(server.company, 'plan', ['free', 'pro'])
  const roles = await seedSegment(server.company, 'role', ['free'])
  const role = { segment: 'role', value: 'free' }
  // More than one run of the job takes.
  const many = Array(1001).fill({ segments: [plan('free'), plan('pro')] })
  await seedContacts(server.company, [...many, { segments: [role] }])
  let { cursor } = await marta.drain('contacts')
  async function changesAfter(mutation) {
    await marta.push(mutation)
    await runDueJobs(server)
    const pulled = await marta.drain('contacts', { cursor })
    cursor = pulled.cursor
    return pulled.changes.map(({ row }) => row.segments)
  }

  expect(
    await changesAfter(queued('segment.removeValue', { segmentId: plans.id, value: 'free' })),
  ).toEqual(Array(1001).fill([plan('pro')]))
  expect(await changesAfter(queued('segment.delete', { segmentId: roles.id }))).toEqual([[]])
})
