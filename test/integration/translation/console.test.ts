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

test('a draft’s original outlives a restart, and goes when the draft is sent', async () => {
  const { marta, ticket } = await oneConsole()
  const key = originalDraftKey(composerDraftKey('reply', ticket.id))
  await marta.command('drafts.save', { key, text: 'Hello' })
  await marta.type(ticket, 'Hallo')

  marta.restart()
  expect(await marta.query('drafts.get', { key })).toBe('Hello')
  await marta.reply(ticket, 'Hallo')
  expect(await marta.query('drafts.get', { key })).toBe('')
})
