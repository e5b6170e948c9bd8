import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { operators } from '#shared/search/operators'
import { awkwardText } from '../../support/awkward-text'
import { colleagueConsole, testConsole } from '../../support/console'
import { testServer } from '../../support/server'

async function furnishedConsole() {
  const server = await testServer()
  const open = (title, body, email, name) =>
    server.openTicket({ title, body, contact: { email, name } })
  const a = await open('A', 'The refund is late', 'ana+shop@example.com', 'Ana Muñoz')
  const b = await open('B', 'Late refund, says Ana', 'jo.ana+shop@example.com', 'Jo Berg')
  const c = await open('C', 'See http://x', 'lee@acme.test', 'Lee Chan')
  const omar = await colleagueConsole(server, 'Omar')
  const marta = await testConsole(server)
  const tag = async (name) => ({ tagId: (await marta.tag(name)).id })
  await marta.change('ticket.assign', a, { assigneeId: marta.id })
  await marta.change('ticket.setPriority', a, { priority: 'high' })
  await marta.change('ticket.addLabel', a, await tag('quick'))
  await marta.change('ticket.addLabel', a, await tag('complex'))
  await marta.change('ticket.addCategory', a, await tag('Bug report'))
  await marta.change('ticket.assign', b, { assigneeId: omar.id })
  await marta.change('ticket.addLabel', b, await tag('quick'))
  await marta.change('ticket.addCategory', b, await tag('Billing'))
  await marta.change('ticket.snooze', b, { until: null })
  await marta.resolve(c)
  return marta
}

const FINDS = {
  'status:open': 'AB',
  'status:resolved': 'C',
  'status:needs-reply status:resolved': 'ABC',
  'status:': 'ABC',
  'priority:high': 'A',
  '-priority:high': 'BC',
  'label:quick': 'AB',
  'label:quick label:complex': 'A',
  'label:quick -label:complex': 'B',
  'category:billing': 'B',
  'category:"Bug report"': 'A',
  'assignee:me': 'A',
  'assignee:none': 'C',
  'assignee:omar': 'B',
  '-assignee:none -assignee:me': 'B',
  'is:snoozed': 'B',
  'is:open -is:snoozed': 'A',
  'source:api': 'ABC',
  'from:ana+shop@example.com': 'A',
  'from:"ana munoz"': 'A',
  'from:@acme.test': 'C',
  'from:berg from:lee': 'BC',
  'from:refund': '',
  'from:berg ana': 'B',
  'from:berg ,': 'B',
  'from:berg 1': '',
  'refund is:snoozed': 'B',
  'label:quick "late refund"': 'B',
  'http://x': 'C',
  'label:missing': '',
  '-label:missing': '',
}

test('operators narrow a search, with or without words', async () => {
  const marta = await furnishedConsole()
  const found = {}

  for (const search of Object.keys(FINDS)) {
    const { total, tickets } = await marta.page({ search })
    const titles = tickets.map(({ title }) => title)
    found[search] = titles.sort().join('')
    expect(total).toBe(tickets.length)
  }

  expect(found).toEqual(FINDS)
})

test('without words, a search is sorted and filtered like any list', async () => {
  const marta = await furnishedConsole()

  expect(await marta.titles({ search: 'label:quick' })).toEqual(['A', 'B'])
  expect(await marta.titles({ search: 'label:quick', sort: 'newest' })).toEqual(['B', 'A'])
  expect(await marta.titles({ search: 'label:quick', priority: 'high' })).toEqual(['A'])
})

test('no mix of operators and text is a syntax error', async () => {
  const marta = await furnishedConsole()
  const fragment = fc.constantFrom(
    ...operators.map((name) => ` ${name}:`),
    ' -from:',
    '"',
    '^',
    '@',
  )
  const search = fc.array(fc.oneof(fragment, awkwardText)).map((parts) => parts.join(''))
  const property = fc.asyncProperty(search, async (text) => {
    const { total, tickets } = await marta.page({ search: text })
    expect(tickets).toHaveLength(total)
  })

  await fc.assert(property, { seed: 1, numRuns: 300 })
})
