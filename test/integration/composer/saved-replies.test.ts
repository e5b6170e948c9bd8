import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { actionsDraftKey } from '#shared/tickets/reply-actions'
import {
  colleagueConsole,
  oneConsole,
  problemsFrom,
  syncInTurn,
  testConsole,
  twoConsoles,
} from '../../support/console'
import { addMember } from '../../support/server'

async function create(desk, fields = {}) {
  const savedReplyId = randomUUID()
  const usual = { savedReplyId, name: 'Thanks', locale: 'en', body: 'Hello {{contact.name}}' }
  await desk.add('savedReply.create', { ...usual, ...fields })
  return { savedReplyId }
}

async function everyAction(desk) {
  const labelIds = [(await desk.tag('quick')).id, (await desk.tag('complex')).id]
  return { labelIds, assigneeId: desk.id, resolve: true }
}

const UNTOUCHED = { status: 'wait-moderator', tagIds: [], assigneeId: null }
const ticketOn = async (desk, ticket) => (await desk.detail(ticket)).ticket

test('a saved reply that is written offline reaches a colleague', async () => {
  const { marta, omar } = await twoConsoles()
  await marta.goOffline()
  await create(marta)
  expect(await marta.query('savedReplies.list')).toHaveLength(1)

  await marta.goOnline()
  await syncInTurn(marta, omar)

  expect(await omar.query('savedReplies.list')).toMatchObject([
    { name: 'Thanks', texts: [{ locale: 'en', body: 'Hello {{contact.name}}' }] },
  ])
})

test('edits of different languages and of the name all hold', async () => {
  const { marta, omar } = await twoConsoles()
  const reply = await create(marta)
  await syncInTurn(marta, omar)

  await marta.add('savedReply.write', { ...reply, locale: 'de', body: 'Danke' })
  await omar.add('savedReply.write', { ...reply, locale: 'pl', body: 'Dziękuję' })
  await omar.add('savedReply.write', { ...reply, locale: 'en', body: '' })
  await omar.add('savedReply.update', { ...reply, name: 'Closing' })
  await syncInTurn(marta, omar, marta)

  expect(await marta.query('savedReplies.list')).toMatchObject([
    { name: 'Closing', texts: [{ body: 'Danke' }, { body: 'Dziękuję' }] },
  ])
})

test('a misspelt variable, no text at all and a lacking permission are refused', async () => {
  const { server, marta } = await oneConsole()
  const ben = await testConsole(
    server,
    await addMember(server.store, server.company, 'Ben', ['tickets.reply']),
  )
  const reply = await create(marta)

  expect(await problemsFrom(create(marta, { body: 'Hi {{contact.nmae}}' }))).toEqual([
    { code: 'unknown-variable', field: 'body', params: { text: '{{contact.nmae}}' } },
  ])
  const emptied = marta.add('savedReply.write', { ...reply, locale: 'en', body: ' ' })
  expect(await problemsFrom(emptied)).toEqual([{ code: 'required', field: 'body' }])
  expect(await problemsFrom(create(ben))).toMatchObject([{ code: 'forbidden' }])
})

test('the actions are applied with the reply, and leave its draft', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  const actions = await everyAction(marta)
  const key = actionsDraftKey(`reply:${ticket.id}`)
  await marta.command('drafts.save', { key, text: JSON.stringify(actions) })

  await marta.reply(ticket, 'Done', { actions })
  await syncInTurn(marta, omar)

  const { ticket: after, timeline } = await omar.detail(ticket)
  expect(after).toMatchObject({
    status: 'resolved',
    tagIds: actions.labelIds,
    assigneeId: marta.id,
  })
  expect(timeline).toHaveLength(4)
  expect(await marta.query('drafts.get', { key })).toBe('')
})

test('a held reply does none of its actions until it is sent anyway', async () => {
  const { server, ticket, marta } = await oneConsole()
  await marta.reply(ticket, 'Done', { actions: await everyAction(marta) })
  await server.customerWrites(ticket, 'One more thing')

  await marta.sync()
  expect(await ticketOn(marta, ticket)).toMatchObject(UNTOUCHED)

  await marta.sendAnyway((await marta.outbox())[0])
  await marta.sync()
  expect(await ticketOn(marta, ticket)).toMatchObject({ status: 'resolved', assigneeId: marta.id })
})

test('a reply that is taken back undoes its actions, and has them again as a draft', async () => {
  const { ticket, marta } = await oneConsole()
  const actions = await everyAction(marta)

  await marta.command('outbox.undo', { id: await marta.reply(ticket, 'Done', { actions }) })
  marta.restart()

  expect(await ticketOn(marta, ticket)).toMatchObject(UNTOUCHED)
  const kept = await marta.query('drafts.get', { key: actionsDraftKey(`reply:${ticket.id}`) })
  expect(JSON.parse(kept)).toEqual(actions)
})

test('a label that was deleted in the meantime does not keep the reply back', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  const actions = await everyAction(marta)
  await marta.reply(ticket, 'Done', { actions })
  await omar.add('tag.delete', { tagId: actions.labelIds[0] })

  await syncInTurn(omar, marta)

  expect(await marta.outbox()).toEqual([])
  expect((await ticketOn(marta, ticket)).tagIds).toEqual([actions.labelIds[1]])
})

test('who may only reply can resolve with it, but neither label nor assign', async () => {
  const { server, ticket, marta } = await oneConsole()
  const ben = await colleagueConsole(server, 'Ben')
  await ben.reply(ticket, 'Done', { actions: await everyAction(ben) })
  const { id } = ben
  await marta.call('members.setException', {
    id,
    permission: 'tickets.edit',
    exception: 'revocation',
  })

  await ben.sync()
  const forbidden = [{ code: 'forbidden', params: { permission: 'tickets.edit' } }]
  expect(await ben.outbox()).toMatchObject([{ state: 'rejected', problems: forbidden }])
  const again = ben.reply(ticket, 'Done', { actions: await everyAction(ben) })
  expect(await problemsFrom(again)).toEqual(forbidden)

  await ben.reply(ticket, 'Done', { actions: { labelIds: [], assigneeId: null, resolve: true } })
  await ben.sync()
  expect(await ticketOn(ben, ticket)).toMatchObject({ ...UNTOUCHED, status: 'resolved' })
})
