import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createBirpc } from 'birpc'
import { expect, test } from 'vitest'
import { overChannel } from '#shared/bridge/channel'
import { composerDraftKey } from '#shared/tickets/drafts'
import { oneConsole, problemsFrom } from '../../support/console'

/** A renderer on the other end of a channel of strings. */
async function rendererOf(desk) {
  await nextTurn()
  const heard = []
  let toCore, toRenderer
  const stop = desk.core().serve({
    send: (message) => toRenderer(message),
    onMessage: (listener) => (toCore = listener),
  })
  const core = createBirpc(
    { changed: (topics) => void heard.push(...topics) },
    overChannel({ send: (text) => toCore(text), onMessage: (listener) => (toRenderer = listener) }),
  )
  async function topicsAfter(act) {
    await nextTurn()
    heard.length = 0
    await act()
    await nextTurn()
    return [...heard]
  }
  return { core, stop, topicsAfter, send: toCore }
}

test('whenever a query’s answer changes, a topic that it reads is announced', async () => {
  const { server, ticket, marta } = await oneConsole()
  const { core, topicsAfter } = await rendererOf(marta)
  const filter = { view: 'needs-reply' }
  const queries = Object.entries({
    'account.state': null,
    'company.directory': null,
    'contacts.suggest': { text: 'lena' },
    'drafts.get': { key: composerDraftKey('reply', ticket.id) },
    'outbox.list': {},
    'preferences.get': null,
    'sync.status': null,
    'tickets.counts': null,
    'tickets.detail': { id: ticket.id },
    'tickets.page': { filter, offset: 0, limit: 10 },
    'tickets.place': { filter, id: ticket.id },
  })
  const ask = () => Promise.all(queries.map((query) => core.query(...query)))
  const steps = {
    type: () => marta.type(ticket, 'Done'),
    reply: () => marta.reply(ticket, 'Done'),
    'type again': () => marta.type(ticket, 'Also'),
    undo: async () => marta.command('outbox.undo', { id: (await marta.outbox())[0].id }),
    create: () => marta.createTicket('Call back'),
    'delete a label': async () => marta.add('tag.delete', { tagId: (await marta.tag('quick')).id }),
    pull: () => server.customerWrites(ticket, 'Any news?').then(marta.sync),
    'go offline': marta.goOffline,
    'sign out': () => marta.command('account.signOut'),
  }

  for (const [step, act] of Object.entries(steps)) {
    const before = await ask()
    const topics = await topicsAfter(act)
    for (const [index, { answer, reads }] of (await ask()).entries()) {
      if (reads.some((topic) => topics.includes(topic))) continue
      expect(answer, `${queries[index][0]} after "${step}"`).toEqual(before[index].answer)
    }
  }
})

test('neither a keystroke nor a pull without news makes a list run again', async () => {
  const { ticket, marta } = await oneConsole()
  await marta.type(ticket, 'D')
  await marta.search('vat')
  const { topicsAfter } = await rendererOf(marta)

  expect(await topicsAfter(() => marta.type(ticket, 'Do'))).toEqual(['draft-text'])
  expect(new Set(await topicsAfter(marta.sync))).toEqual(new Set(['sync']))
})

test('a renderer that has left hears nothing more', async () => {
  const { ticket, marta } = await oneConsole()
  const { stop, topicsAfter } = await rendererOf(marta)

  stop()

  expect(await topicsAfter(() => marta.reply(ticket, 'Done'))).toEqual([])
})

test('a message that cannot be read is reported, and the core carries on', async () => {
  const { marta } = await oneConsole()
  const { core, send } = await rendererOf(marta)

  for (const message of ['{', 'null']) send(message)
  await nextTurn()

  expect(marta.takeBugs()).toHaveLength(2)
  expect((await core.query('tickets.counts', null)).answer).toMatchObject({ value: { all: 1 } })
})

test('bad arguments are refused by the name of their field', async () => {
  const { ticket, marta } = await oneConsole()
  const { query, command } = marta
  const fieldsOf = async (call) => (await problemsFrom(call)).map(({ field }) => field)
  const signIn = { url: 'ftp://x', email: 'marta', password: '' }
  const creation = { messageId: randomUUID(), title: ' ', body: 'Hi', contact: { email: 'x' } }

  expect(await fieldsOf(marta.page({}, -1, 501))).toEqual(['offset', 'limit'])
  expect(await fieldsOf(query('tickets.detail', {}))).toEqual(['id'])
  expect(await fieldsOf(query('constructor'))).toEqual(['name'])
  expect(await fieldsOf(command('tickets.counts'))).toEqual(['name'])
  expect(await fieldsOf(command('preferences.set', { theme: 'pink' }))).toEqual(['theme'])
  expect(await fieldsOf(command('account.connect', signIn))).toEqual(['email', 'password', 'url'])
  expect(await fieldsOf(marta.reply(ticket, ' \n'))).toEqual(['body'])
  expect(await fieldsOf(marta.change('ticket.create', { id: randomUUID() }, creation))).toEqual([
    'title',
    'contact.newId',
    'contact.email',
  ])
  expect(await problemsFrom(marta.add('ticket.burn', {}))).toEqual([{ code: 'unknown-mutation' }])
  expect(await marta.outbox()).toEqual([])
})
