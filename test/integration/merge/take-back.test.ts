import { expect, test } from 'vitest'
import { actionsDraftKey, NO_ACTIONS } from '#shared/tickets/reply-actions'
import { SECOND } from '#shared/time/clock'
import { bodiesOnServer } from '../../support/console'
import { twoTickets } from './support'

const keyOf = ({ id }) => `reply:${id}`
const attach = (desk, ticket) =>
  desk.command('attachments.add', { draftKey: keyOf(ticket), name: 'bill.txt', data: btoa('12') })
const actionsOf = (desk, ticket) =>
  desk.query('drafts.get', { key: actionsDraftKey(keyOf(ticket)) })

test('a reply that is taken back after a merge has its file and actions on the survivor', async () => {
  const { marta, old, kept, merge } = await twoTickets()
  const labelIds = [(await marta.tag('quick')).id]
  await attach(marta, old)
  const id = await marta.reply(old, 'Refunded', { actions: { ...NO_ACTIONS, labelIds } })
  await merge(marta, old, kept)
  await marta.type(kept, 'Closing')
  const text = JSON.stringify({ ...NO_ACTIONS, resolve: true })
  await marta.command('drafts.save', { key: actionsDraftKey(keyOf(kept)), text })

  await marta.command('outbox.undo', { id })

  expect(await marta.draft(kept)).toBe('Closing\n\nRefunded')
  expect(JSON.parse(await actionsOf(marta, kept))).toEqual({
    ...NO_ACTIONS,
    labelIds,
    resolve: true,
  })
  expect(await marta.query('attachments.ofDraft', { draftKey: keyOf(kept) })).toMatchObject([
    { name: 'bill.txt' },
  ])
  expect(await actionsOf(marta, old)).toBe('')
})

test('taking back a reply without actions leaves those of a newer draft', async () => {
  const { marta, kept } = await twoTickets()
  const id = await marta.reply(kept, 'Hello', { actions: NO_ACTIONS })
  await marta.type(kept, 'Closing')
  const text = JSON.stringify({ ...NO_ACTIONS, resolve: true })
  await marta.command('drafts.save', { key: actionsDraftKey(keyOf(kept)), text })

  await marta.command('outbox.undo', { id })

  expect(await actionsOf(marta, kept)).toBe(text)
})

test('a merge can be taken back online while it is delayed', async () => {
  const { server, marta, old, kept } = await twoTickets()
  const args = { ticketId: kept.id, duplicateId: old.id }
  const id = await marta.command('outbox.add', { name: 'ticket.merge', args, delay: 5 * SECOND })
  await marta.sync()
  expect(await marta.bodies(kept)).toHaveLength(2)

  await marta.command('outbox.discard', { id })
  server.clock.advance(5 * SECOND)
  await marta.sync()

  expect(await marta.bodies(old)).toEqual(['old 1'])
  expect(await bodiesOnServer(server, kept)).toEqual(['kept 1'])
})

test('a reply with a file, queued for a ticket that a colleague merges, lands on the survivor', async () => {
  const { server, marta, omar, old, kept, merge } = await twoTickets()
  await attach(marta, old)
  await marta.reply(old, 'The bill')
  await merge(omar, old, kept)
  await omar.sync()

  await expect.poll(() => marta.sync().then(marta.outbox), { timeout: 15_000 }).toEqual([])

  const { messages } = await server.readTicket(kept)
  expect(messages.at(-1)).toMatchObject({ body: 'The bill', attachments: [{ name: 'bill.txt' }] })
})
