import { expect, test } from 'vitest'
import { fingerprintOf } from '#shared/notifications/fingerprint'
import { DAY, HOUR } from '#shared/time/clock'
import { addContacts, broadcastApi, composer, countIn, times } from '../../support/broadcasts'
import { colleagueConsole, problemsFrom, syncInTurn, testConsole } from '../../support/console'
import { OWNER, testServer } from '../../support/server'
import { setGrants } from '../../support/server-changes'

const GERMAN = { country: 'DE' }

/** A draft to ten contacts in Germany, which the server has. */
async function draftToTen() {
  const server = await testServer()
  await addContacts(server, [...times(10, GERMAN), { ...GERMAN, email: OWNER }, { country: 'PL' }])
  const marta = await testConsole(server)
  const draft = composer(marta)
  await draft.create({ audience: { countries: ['DE'] } })
  await marta.sync()
  return { server, marta, draft, onServer: () => broadcastApi(server).read(draft) }
}

test('a broadcast that is written and sent offline goes out once, and not to its sender', async () => {
  const { server, marta, draft, onServer } = await draftToTen()
  await marta.goOffline()

  await draft.type('en', 'body', 'We have **moved**.')
  const { size } = await countIn(marta, { countries: ['DE'] }, OWNER)
  await draft.send(size, server.clock())
  marta.restart()
  await marta.goOnline()
  await marta.sync()

  expect(await onServer()).toMatchObject({
    state: 'active',
    received: 10,
    body: { en: 'We have **moved**.' },
  })
  expect(await marta.outbox()).toEqual([])
})

test('autosaves that have not left yet become one change for each language', async () => {
  const { marta, draft, onServer } = await draftToTen()
  await marta.goOffline()

  for (const text of ['W', 'We', 'We moved']) {
    await draft.type('en', 'body', text)
    await draft.type('de', 'title', `${text}!`)
    await draft.add('setOptions', { audience: { minAge: 20 + text.length } })
  }
  await draft.add('setOptions', { type: 'warning', audience: { maxAge: 60 } })
  expect(await marta.outbox()).toHaveLength(3)
  await marta.goOnline()
  await marta.sync()

  expect(await onServer()).toMatchObject({
    type: 'warning',
    title: { en: 'News', de: 'We moved!' },
    body: { en: 'We moved' },
    audience: { countries: ['DE'], min_age: 28, max_age: 60 },
  })
})

test('two people who edit different languages and filters both keep their work', async () => {
  const { server, marta, draft, onServer } = await draftToTen()
  const omar = await colleagueConsole(server, 'Omar')

  await draft.type('de', 'title', 'Neuigkeiten')
  await draft.add('setOptions', {
    audience: { activity: 'active' },
    segmentValues: { plan: ['pro'] },
  })
  await draft.on(omar).type('pl', 'title', 'Nowości')
  await draft
    .on(omar)
    .add('setOptions', { audience: { emailVerified: true }, segmentValues: { role: ['owner'] } })
  await syncInTurn(omar, marta, omar)

  expect(await onServer()).toMatchObject({
    title: { en: 'News', de: 'Neuigkeiten', pl: 'Nowości' },
    audience: {
      activity: 'active',
      email_verified: true,
      segments: { plan: ['pro'], role: ['owner'] },
    },
  })
  expect(await draft.on(omar).row()).toEqual(await draft.row())
})

test('text that would replace a colleague’s is held, and the send waits with it', async () => {
  const { server, marta, draft, onServer } = await draftToTen()
  const omar = await colleagueConsole(server, 'Omar')

  await draft.type('en', 'title', 'Marta’s title')
  await draft.send(10, server.clock())
  await draft.on(omar).type('en', 'title', 'Omar’s title')
  await syncInTurn(omar, marta)

  const [held, parked] = await marta.outbox()
  expect(held).toMatchObject({
    state: 'held',
    args: { title: 'Marta’s title' },
    broadcastTitle: 'Omar’s title',
  })
  expect(parked).toMatchObject({ state: 'parked', name: 'broadcast.send' })

  await marta.command('outbox.resend', { id: held.id, changes: { replaces: {} } })
  await marta.sync()
  expect(await onServer()).toMatchObject({ state: 'active', title: { en: 'Marta’s title' } })
})

test('a send is held when its audience has grown by more than a fifth', async () => {
  const { server, marta, draft, onServer } = await draftToTen()
  await draft.send(10, server.clock())
  await addContacts(server, times(3, GERMAN))
  await marta.sync()

  const [held] = await marta.outbox()
  expect(held.problems).toMatchObject([
    { code: 'audience-moved', params: { confirmed: 10, size: 13 } },
  ])
  expect((await draft.row()).sentAt).toBeNull()

  await marta.command('outbox.resend', {
    id: held.id,
    changes: { confirmed: { size: 13, at: server.clock() } },
  })
  await marta.sync()
  expect(await onServer()).toMatchObject({ received: 13 })
})

test.each([
  ['a fifth more', 2, 23 * HOUR, []],
  ['a confirmation over a day old', 0, DAY + 1, ['confirmation-old']],
])('a send with %s', async (_name, added, wait, codes) => {
  const { server, marta, draft } = await draftToTen()
  await draft.send(10, server.clock())
  await addContacts(server, times(added, GERMAN))
  server.clock.advance(wait)

  await marta.sync()

  expect((await marta.outbox()).map(({ problems }) => problems[0].code)).toEqual(codes)
})

test('once it is sent only its wording can change, and a late autosave keeps its text', async () => {
  const { server, marta, draft, onServer } = await draftToTen()
  const omar = await colleagueConsole(server, 'Omar')
  await draft.on(omar).type('de', 'body', 'Ein halber Sa')
  await draft.send(10, server.clock())
  await syncInTurn(marta, omar)

  expect(await omar.outbox()).toMatchObject([
    { state: 'rejected', args: { body: 'Ein halber Sa' } },
  ])
  expect(await problemsFrom(draft.add('setOptions', { audience: { countries: [] } }))).toEqual([
    { code: 'broadcast-sent' },
  ])
  expect(await problemsFrom(draft.add('correct', { locale: 'en', title: ' ' }))).toEqual([
    { code: 'required', field: 'title.en' },
  ])

  await draft.add('correct', { locale: 'en', title: 'Good news' })
  await marta.sync()
  expect(await onServer()).toMatchObject({ title: { en: 'Good news' }, body: {}, received: 10 })
})

test('a member who may compose cannot send, nor change what was sent', async () => {
  const { server, draft } = await draftToTen()
  const omar = await colleagueConsole(server, 'Omar')
  await setGrants(server, omar, ['broadcasts.view', 'broadcasts.compose'])
  await omar.sync()

  for (const name of ['send', 'resend', 'correct', 'withdraw', 'delete']) {
    expect(await problemsFrom(draft.on(omar).add(name, { locale: 'en' })), name).toMatchObject([
      { code: 'forbidden' },
    ])
  }
})

test('a send is held if a colleague has changed the draft, even to an audience of the same size', async () => {
  const { server, marta, draft, onServer } = await draftToTen()
  await addContacts(server, times(9, { country: 'PL' }))
  const omar = await colleagueConsole(server, 'Omar')
  await draft.type('de', 'title', 'Neuigkeiten')
  const confirmed = { size: 10, at: server.clock(), fingerprint: fingerprintOf(await draft.row()) }

  await draft.add('send', { confirmed })
  await draft.on(omar).add('setOptions', { audience: { countries: ['PL'] } })
  await syncInTurn(omar, marta)
  const [held] = await marta.outbox()
  expect(held.problems).toMatchObject([{ code: 'draft-moved', params: { size: 10 } }])

  await draft.add('setOptions', { audience: { countries: ['DE'] } })
  await marta.sync()
  await marta.command('outbox.resend', { id: held.id, changes: {} })
  await marta.sync()
  expect(await onServer()).toMatchObject({ state: 'active', audience: { countries: ['DE'] } })
})

test('a draft keeps its mistakes, and its send names each of them', async () => {
  const { marta, draft, onServer } = await draftToTen()

  await draft.add('setOptions', {
    visibleFrom: 2000,
    visibleUntil: 1000,
    segmentValues: { tier: ['gold'] },
  })
  await draft.type('en', 'title', '')
  await marta.sync()

  expect((await onServer()).audience.segments).toEqual({ tier: ['gold'] })
  expect(await problemsFrom(draft.add('send'))).toMatchObject([
    { field: 'title.en' },
    { field: 'audience.segments.tier' },
    { field: 'visibleUntil' },
  ])
})
