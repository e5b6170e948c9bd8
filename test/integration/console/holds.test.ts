import { describe, expect, test } from 'vitest'
import { bodiesOnServer, oneConsole, syncInTurn, twoConsoles } from '../../support/console'

const OPENING = 'Please correct it.'
const NEWS = 'One more thing'

const writers = {
  'the customer': ({ server, ticket }) => server.customerWrites(ticket, NEWS),
  'a colleague': ({ omar, ticket }) => omar.reply(ticket, NEWS).then(omar.sync),
}

describe.each(Object.keys(writers))('when %s has written since', (writer) => {
  async function held(act) {
    const story = await twoConsoles()
    await act(story)
    await writers[writer](story)
    await story.marta.sync()
    return { ...story, item: (await story.marta.outbox())[0] }
  }
  const heldReply = () => held(({ marta, ticket }) => marta.reply(ticket, 'Done'))
  const heldResolve = () => held(({ marta, ticket }) => marta.resolve(ticket))

  test('a reply is held with its text, and shows what came in', async () => {
    const { server, ticket, marta, item } = await heldReply()

    expect(item).toMatchObject({
      state: 'held',
      args: { body: 'Done' },
      problems: [{ code: 'conversation-moved' }],
      ticket: { number: 1, contactName: 'Jonas Weber' },
      unseen: [{ body: NEWS }],
      canDiscard: true,
    })
    expect(await marta.row(ticket)).toMatchObject({ sync: 'stuck', preview: NEWS })
    expect(await marta.status()).toMatchObject({ pending: 0, stuck: 1 })
    expect(await marta.bodies(ticket)).toEqual([OPENING, NEWS])
    expect(await bodiesOnServer(server, ticket)).toEqual([OPENING, NEWS])
  })

  test('a held reply can be sent anyway, as a new mutation', async () => {
    const { ticket, marta, omar, item } = await heldReply()

    await marta.sendAnyway(item)

    const [again] = await marta.outbox()
    expect(again.state).toBe('pending')
    expect(again.id).not.toBe(item.id)
    await syncInTurn(marta, omar)
    expect(await omar.bodies(ticket)).toEqual([OPENING, NEWS, 'Done'])
    expect(await marta.outbox()).toEqual([])
  })

  test('a held reply can be edited', async () => {
    const { server, ticket, marta, item } = await heldReply()

    await marta.sendAnyway(item, { body: 'Both are done' })
    await marta.sync()

    expect(await bodiesOnServer(server, ticket)).toEqual([OPENING, NEWS, 'Both are done'])
  })

  test('a held reply can be discarded', async () => {
    const { server, ticket, marta, omar, item } = await heldReply()

    await marta.command('outbox.discard', { id: item.id })
    await syncInTurn(marta, omar)

    expect(await marta.outbox()).toEqual([])
    expect(await marta.row(ticket)).toEqual(await omar.row(ticket))
    expect(await bodiesOnServer(server, ticket)).toEqual([OPENING, NEWS])
  })

  test('a resolve is held, and can be sent anyway', async () => {
    const { server, ticket, marta, item } = await heldResolve()
    expect(item).toMatchObject({ state: 'held', unseen: [{ body: NEWS }] })
    expect((await marta.row(ticket)).status).not.toBe('resolved')

    await marta.sendAnyway(item)
    await marta.sync()

    expect((await server.readTicket(ticket)).status).toBe('resolved')
  })

  test('a held resolve can be discarded', async () => {
    const { server, ticket, marta, item } = await heldResolve()

    await marta.command('outbox.discard', { id: item.id })
    await marta.sync()

    expect(await marta.outbox()).toEqual([])
    expect((await server.readTicket(ticket)).status).not.toBe('resolved')
  })
})

test('a reply that is sent anyway is held again if yet more has come in', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done', { resolve: true })
  await server.customerWrites(ticket, NEWS)
  await marta.sync()
  await marta.sendAnyway((await marta.outbox())[0])
  await server.customerWrites(ticket, 'And another')

  await marta.sync()
  marta.restart()

  expect(await marta.outbox()).toMatchObject([{ state: 'held', unseen: [{ body: 'And another' }] }])
  expect((await marta.row(ticket)).status).toBe('wait-moderator')
})

test('notes and the author’s own messages cause no hold', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  await marta.reply(ticket, 'First')
  await marta.reply(ticket, 'Second')
  await marta.resolve(ticket)
  await omar.note(ticket, 'A regular')

  await syncInTurn(omar, marta)

  expect(await marta.outbox()).toEqual([])
  expect(await bodiesOnServer(server, ticket)).toEqual([OPENING, 'A regular', 'First', 'Second'])
  expect((await server.readTicket(ticket)).status).toBe('resolved')
})

test('a note is never held, and does not hide news from the reply after it', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.note(ticket, 'Checked')
  await marta.reply(ticket, 'Done')
  await server.customerWrites(ticket, NEWS)

  await marta.sync()

  expect(await bodiesOnServer(server, ticket)).toEqual([OPENING, NEWS, 'Checked'])
  expect(await marta.outbox()).toMatchObject([{ state: 'held', args: { body: 'Done' } }])
})
