import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { sorts } from '#shared/tickets/queue-order'
import {
  classifications,
  priorities,
  progresses,
  sources,
  statuses,
  visibilities,
} from '#shared/tickets/ticket'
import { views } from '#shared/tickets/views'
import { twoConsoles } from '../../support/console'
import { seedTickets } from '../../support/seed-tickets'

const SEED = 7
const LATER = Date.UTC(2100, 0)
const isOpen = ({ status }) => status !== 'resolved'
const oneOf = (values) => fc.constantFrom(...values)
const exact = {
  classification: classifications,
  progress: progresses,
  visibility: visibilities,
  source: sources,
}
const eachExact = (choose) =>
  Object.fromEntries(Object.entries(exact).map(([field, values]) => [field, choose(values)]))

/** The lists as their description has them, with no index and no sort key. */
function modelOf(tickets, me, tags) {
  const wanted = {
    'needs-reply': { status: ['wait-moderator'] },
    waiting: { status: ['wait-customer'] },
    resolved: { status: ['resolved'] },
    open: { status: statuses.slice(0, 2) },
    mine: { status: statuses.slice(0, 2), assignee: me },
    unassigned: { status: statuses.slice(0, 2), assignee: 'nobody' },
    all: { status: statuses },
    snoozed: { status: statuses },
  }
  const ranks = {
    queue: (ticket) => [
      !isOpen(ticket),
      ticket.answered,
      -priorities.indexOf(ticket.priority),
      ticket.status === 'wait-customer',
      -ticket.lastMessageAt,
    ],
    newest: ({ createdAt }) => [-createdAt],
    waiting: ({ status, statusSince }) => [statuses.indexOf(status), statusSince],
    votes: ({ votes }) => [-votes],
    returning: ({ snoozedUntil }) => [snoozedUntil ?? 2 * LATER],
  }
  const classes = { [tags.bug_report]: 'bug', [tags.feature_request]: 'feature_request' }
  const has = (ticket, tag) =>
    !tag || ticket.tagIds.includes(tag) || ticket.classification === classes[tag]

  return ({ view, sort = 'queue', status, priority, category, label, ...filter }) => {
    const assignee = filter.assignee ?? wanted[view].assignee
    const order = view === 'snoozed' && sort === 'queue' ? 'returning' : sort
    const rank = (ticket) => [...ranks[order](ticket), -ticket.number]
    return tickets
      .filter(
        ({ snoozed }) => ['all', 'resolved'].includes(view) || snoozed === (view === 'snoozed'),
      )
      .filter((ticket) => (status ? [status] : wanted[view].status).includes(ticket.status))
      .filter((ticket) => !priority || ticket.priority === priority)
      .filter((ticket) => !assignee || (ticket.assigneeId ?? 'nobody') === assignee)
      .filter((ticket) => Object.keys(exact).every((f) => !filter[f] || ticket[f] === filter[f]))
      .filter((ticket) => has(ticket, category) && has(ticket, label))
      .sort((a, b) => rank(a).reduce((order, part, at) => order || part - rank(b)[at], 0))
      .map(({ id }) => id)
  }
}

/** Tickets of every kind, with times that often tie, and some local changes on top. */
async function filledConsole() {
  const { server, ticket, marta, omar } = await twoConsoles()
  const directory = await marta.query('company.directory')
  const tags = Object.fromEntries(directory.tags.map(({ preset, id }) => [preset, id]))
  const time = fc.integer({ min: 1, max: 12 })
  const fields = fc.record({
    status: oneOf(statuses),
    priority: oneOf(priorities),
    answered: fc.boolean(),
    assigneeId: oneOf([null, marta.id, omar.id]),
    ...eachExact(oneOf),
    votes: fc.nat(3),
    tagIds: fc.subarray([tags.general, tags.billing, tags.quick, tags.complex]),
    createdAt: time,
    statusSince: time,
    lastMessageAt: time,
  })
  const samples = await fc.sample(fields, { seed: SEED, numRuns: 300 })
  const seeded = await seedTickets(server.company, samples)
  await marta.sync()
  for (const [index, one] of seeded.slice(200).entries()) {
    await marta.change('ticket.snooze', one, { until: [null, 1, LATER, LATER + 1][index % 4] })
  }
  await marta.sync()
  for (const one of seeded.slice(0, 10)) await marta.resolve(one)
  for (const one of seeded.slice(10, 20)) await marta.reply(one, 'Done')
  for (const one of seeded.slice(15, 25)) {
    await marta.change('ticket.addLabel', one, { tagId: tags.quick })
  }
  await marta.command('outbox.discard', { id: (await marta.outbox())[12].id })

  const details = await Promise.all([ticket, ...seeded].map(marta.detail))
  const tickets = details.map((detail) => detail.ticket)
  return { marta, omar, tags, tickets, model: modelOf(tickets, marta.id, tags) }
}

test('any page of any list, and any place in it, is what a plain model gives', async () => {
  const { marta, omar, tags, tickets, model } = await filledConsole()
  const sometimes = (values) => fc.option(oneOf(values), { nil: undefined, freq: 2 })
  const filters = fc.record({
    view: oneOf(views),
    sort: oneOf(sorts),
    status: sometimes(statuses),
    priority: sometimes(priorities),
    ...eachExact((values) => oneOf([...values, ...Array(12).fill(undefined)])),
    assignee: sometimes(['nobody', omar.id]),
    category: sometimes([tags.billing, tags.bug_report, tags.feature_request]),
    label: sometimes([tags.quick, tags.complex]),
  })
  const limits = fc.integer({ min: 1, max: 40 })

  async function agrees(filter, at, limit, { id: anyId }) {
    const ids = model(filter)
    const offset = at % (ids.length + 2)
    const page = await marta.page(filter, offset, limit)
    expect(page).toMatchObject({ total: ids.length, offset, capped: false })
    expect(page.tickets.map(({ id }) => id)).toEqual(ids.slice(offset, offset + limit))

    for (const id of [anyId, ...ids.slice(offset, offset + 1)]) {
      const index = ids.includes(id) ? ids.indexOf(id) : null
      const beside = (step) => (index === null ? null : (ids[index + step] ?? null))
      const place = { index, previousId: beside(-1), nextId: beside(1) }
      expect(await marta.query('tickets.place', { filter, id })).toEqual(place)
    }
  }

  const property = fc.asyncProperty(filters, fc.nat(), limits, oneOf(tickets), agrees)
  await fc.assert(property, { seed: SEED, numRuns: 300 })
})

test('the counts are those of a plain model', async () => {
  const { marta, model } = await filledConsole()

  expect(await marta.query('tickets.counts')).toEqual({
    ...Object.fromEntries(views.map((view) => [view, model({ view }).length])),
    high: model({ view: 'open', priority: 'high' }).length,
    standard: model({ view: 'open', priority: 'standard' }).length,
  })
})

test('tickets that have no number yet keep their order when one is changed', async () => {
  const { marta } = await twoConsoles()
  const first = await marta.createTicket('First')
  await marta.createTicket('Second')

  await marta.note(first, 'Called')

  expect(await marta.titles({ sort: 'newest' })).toEqual(['Second', 'First', 'Wrong VAT number'])
})

test('a ticket comes with its contact, and that contact’s other tickets, newest first', async () => {
  const { server, ticket, marta } = await twoConsoles()
  for (const title of ['Earlier', 'Later']) {
    server.clock.advance(1)
    await server.openTicket({ title })
  }
  await server.openTicket({ contact: { email: 'lena@example.com' } })
  await marta.sync()

  expect(await marta.detail(ticket)).toMatchObject({
    contact: { name: 'Jonas Weber' },
    otherTickets: [{ title: 'Later' }, { title: 'Earlier' }],
  })
})
