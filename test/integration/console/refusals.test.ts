import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { permissions } from '#shared/companies/permissions'
import { bodiesOnServer, problemsFrom, syncInTurn, twoConsoles } from '../../support/console'
import { setGrants } from '../../support/server-changes'

const statesIn = async (desk) => (await desk.outbox()).map(({ state }) => state)
const allBut = (permission) => permissions.filter((name) => name !== permission)

/** Omar made a ticket and worked on it, not knowing that he may no longer create any. */
async function refusedCreation() {
  const { server, ticket, omar } = await twoConsoles()
  const made = await omar.createTicket('Call back', 'Opening')
  await omar.reply(made, 'Reply')
  await omar.note(ticket, 'Unrelated')
  await omar.change('ticket.setPriority', made, { priority: 'high' })
  await setGrants(server, omar, allBut('tickets.create'))
  await omar.sync()
  return { server, ticket, omar, made, creation: (await omar.outbox())[0] }
}

test('a rejected change says why, is taken off the screen and blocks nothing', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const { id: tagId } = await marta.tag('quick')
  await omar.change('ticket.addLabel', ticket, { tagId })
  await omar.reply(ticket, 'Done')
  await marta.add('tag.delete', { tagId })

  await syncInTurn(marta, omar)

  expect(await omar.outbox()).toMatchObject([
    { state: 'rejected', problems: [{ code: 'tag-not-found' }], unseen: [] },
  ])
  expect(await omar.row(ticket)).toMatchObject({ tagIds: [], sync: 'stuck' })
  expect(await omar.tag('quick')).toBeUndefined()
  expect(await bodiesOnServer(server, ticket)).toContain('Done')
})

test('what depends on a refused creation is parked with it, and nothing else is', async () => {
  const { server, ticket, omar, made } = await refusedCreation()
  omar.restart()

  expect(await statesIn(omar)).toEqual(['rejected', 'parked', 'parked'])
  expect(await omar.status()).toMatchObject({ pending: 0, stuck: 3 })
  expect(await omar.detail(made)).toBeNull()
  expect(await omar.search('call back')).toEqual([])
  expect(await bodiesOnServer(server, ticket)).toContain('Unrelated')
})

test('parked changes follow their creation when it is sent again', async () => {
  const { server, omar, made, creation } = await refusedCreation()
  await setGrants(server, omar, permissions)
  await omar.sync()

  await omar.command('outbox.resend', { id: creation.id, changes: { title: 'Call today' } })

  expect(await omar.bodies(made)).toEqual(['Opening', 'Reply'])
  await omar.sync()
  expect(await omar.outbox()).toEqual([])
  expect(await server.readTicket(made)).toMatchObject({
    title: 'Call today',
    priority: 'high',
    messages: [{ body: 'Opening' }, { body: 'Reply' }],
  })
})

test('parked changes are discarded with their creation, and restored with it', async () => {
  const { omar, creation } = await refusedCreation()
  const before = await omar.outbox()

  const ids = await omar.command('outbox.discard', { id: creation.id })

  expect(ids).toEqual(before.map(({ id }) => id))
  expect(await omar.outbox()).toEqual([])
  await omar.command('outbox.restore', { ids })
  expect(await omar.outbox()).toEqual(before)
})

test('a label whose name a colleague took first parks its use until it is renamed', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  const tagId = randomUUID()
  const vip = { kind: 'label', name: 'VIP', color: 'red' }
  await marta.add('tag.create', { ...vip, tagId: randomUUID() })
  const id = await omar.add('tag.create', { ...vip, tagId })
  await omar.change('ticket.addLabel', ticket, { tagId })
  await syncInTurn(marta, omar)
  expect(await statesIn(omar)).toEqual(['rejected', 'parked'])

  await omar.command('outbox.resend', { id, changes: { name: 'Key account' } })
  await syncInTurn(omar, marta)

  expect((await marta.row(ticket)).tagIds).toEqual([tagId])
})

test('a change that the member is known not to be allowed is refused at once', async () => {
  const { server, ticket, omar } = await twoConsoles()
  await setGrants(server, omar, allBut('tickets.reply'))
  await omar.sync()

  expect(await problemsFrom(omar.reply(ticket, 'Done'))).toMatchObject([{ code: 'forbidden' }])
  expect(await omar.outbox()).toEqual([])
})
