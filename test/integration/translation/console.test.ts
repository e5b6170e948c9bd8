import { expect, test } from 'vitest'
import { composerDraftKey } from '#shared/tickets/drafts'
import { originalDraftKey } from '#shared/translation/drafts'
import { composer } from '../../support/broadcasts'
import { oneConsole, syncInTurn, twoConsoles } from '../../support/console'

const GERMAN = { locale: 'de', title: 'Maschine', preview: 'Kurz', body: 'Lang' }

test.each(['before', 'after'])(
  'what a colleague types wins over a translation that reaches the server %s it',
  async (order) => {
    const { marta, omar } = await twoConsoles()
    const draft = composer(marta)
    await draft.create()
    await syncInTurn(marta, omar)

    await draft.add('fillIn', GERMAN)
    await draft.on(omar).type('de', 'title', 'Mensch')
    await syncInTurn(...(order === 'before' ? [marta, omar, marta] : [omar, marta, omar]))

    const expected = { ...GERMAN, title: 'Mensch', unreviewed: ['preview', 'body'] }
    expect(await draft.wording('de')).toEqual(expected)
    expect(await draft.on(omar).wording('de')).toEqual(expected)
    expect([await marta.outbox(), await omar.outbox()]).toEqual([[], []])

    await draft.on(omar).add('markReviewed', { locale: 'de' })
    await syncInTurn(omar, marta)
    expect(await draft.wording('de')).toEqual({ ...expected, unreviewed: [] })
  },
)

test('a draft’s original outlives a restart and a merge, and goes when the draft is sent', async () => {
  const { server, marta, ticket } = await oneConsole()
  const duplicate = await server.openTicket()
  await marta.sync()
  const keyOf = ({ id }) => originalDraftKey(composerDraftKey('reply', id))
  const key = keyOf(ticket)
  await marta.command('drafts.save', { key: keyOf(duplicate), text: 'Hello' })
  await marta.type(duplicate, 'Hallo')
  await marta.type(ticket, 'Typed')

  await marta.change('ticket.merge', ticket, { duplicateId: duplicate.id })
  await marta.sync()
  marta.restart()
  expect(await marta.query('drafts.get', { key })).toBe('Typed\n\nHello')
  await marta.reply(ticket, 'Hallo')
  expect(await marta.query('drafts.get', { key })).toBe('')
})
