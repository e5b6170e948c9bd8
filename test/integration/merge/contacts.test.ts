import { expect, test } from 'vitest'
import { MINUTE } from '#shared/time/clock'
import { feedbackServer, widgetOf } from '../../support/feedback'
import { browserOn, signedIn } from '../pages/support'

async function board() {
  const desk = await feedbackServer()
  const { server, edit } = desk
  return {
    ...desk,
    cleo: widgetOf(server.user('cleo')),
    page: ({ id }) => browserOn(server).get(`/features/${id}`),
    async merge(duplicate, target) {
      server.clock.advance(MINUTE)
      await edit('merge', target, { duplicateId: (await server.readTicket(duplicate)).id })
    },
  }
}

const vote = (voter, { id }, method = 'POST') => voter.v1(method, `/tickets/${id}/vote`)

test.each(['ana', 'ben'])(
  'voters A, B merged into B, C are three, and the old link leads on (asked by %s)',
  async (author) => {
    const desk = await board()
    const { ana, ben, cleo, merge, page } = desk
    const [old, kept] = [await desk[author].suggest('Night theme'), await ana.suggest('Dark mode')]
    for (const voter of [ana, ben]) await vote(voter, old)
    for (const voter of [ben, cleo]) await vote(voter, kept)

    await merge(old, kept)

    const survivor = { id: kept.id, title: 'Dark mode', votes_count: 3, voted_by_me: true }
    expect(await ana.get('/tickets')).toMatchObject([survivor])
    expect((await ana.get('/roadmap')).ideas).toMatchObject([survivor])
    expect(await cleo.get(`/tickets/${old.id}`)).toMatchObject(survivor)
    expect(await page(old)).toMatchObject({ status: 200, path: `/features/${kept.id}` })
    expect((await vote(ben, old, 'DELETE')).body).toMatchObject({ id: kept.id, votes_count: 2 })
    expect((await vote(ben, old)).body).toMatchObject({ id: kept.id, votes_count: 3 })
  },
)

test.each(['ana', 'ben'])(
  'an old public link says nothing of %s’s private survivor',
  async (by) => {
    const desk = await board()
    const { server, ana, cleo, merge, page } = desk
    const [old, kept] = [await ana.suggest('Dark mode'), await desk[by].ask('Secret project')]
    await vote(cleo, old)

    await merge(old, kept)

    expect(await server.readTicket(kept)).toMatchObject({ visibility: 'private', votes: 1 })
    expect(await page(old)).toMatchObject({ status: 404, path: `/features/${old.id}` })
    expect((await cleo.v1('GET', `/tickets/${old.id}`)).status).toBe(404)
    expect((await vote(cleo, old)).status).toBe(404)
    expect(await cleo.get('/tickets')).toEqual([])
  },
)

test('a private ticket stays private in a public survivor, although it is the older', async () => {
  const { server, ana, cleo, merge, page } = await board()
  const old = await ana.ask('Invoice', { body: 'My IBAN is DE02' })
  server.clock.advance(MINUTE)
  const kept = await ana.suggest('Dark mode', { description: 'For the night shift' })

  await merge(old, kept)

  expect((await cleo.get(`/tickets/${kept.id}`)).description).toBe('For the night shift')
  expect((await page(kept)).html).not.toMatch(/IBAN|Invoice/)
  expect((await page({ id: old.number })).status).toBe(404)
  expect((await cleo.v1('GET', `/tickets/${old.number}`)).status).toBe(404)
  expect((await cleo.own('GET', `/${old.id}`)).status).toBe(404)
})

test('the widget has one conversation, under either id and in order of time', async () => {
  const { server, ana, merge } = await board()
  const old = await ana.ask('Invoice', { body: 'First' })
  server.clock.advance(MINUTE)
  const kept = await ana.ask('VAT', { body: 'Second' })
  await merge(old, kept)

  const requestId = crypto.randomUUID()
  await ana.reply(old, 'Third', requestId)
  const { status, body } = await ana.reply(old, 'Third', requestId)

  expect([status, body.id]).toEqual([200, kept.id])
  expect(body.messages.map((message) => message.body)).toEqual(['First', 'Second', 'Third'])
  expect((await ana.own('GET')).body.data).toMatchObject([{ id: kept.id }])
  expect(await ana.get('/tickets?mine=true')).toMatchObject([{ id: kept.number }])
})

test('neither of two linked contacts can read the other’s ticket', async () => {
  const { ana, ben, merge } = await board()
  const [hers, his] = [await ana.ask('Hers', { body: 'A' }), await ben.ask('His', { body: 'B' })]

  await merge(hers, his)

  expect((await ana.own('GET', `/${hers.id}`)).body).toEqual(hers)
  expect((await ben.own('GET', `/${his.id}`)).body).toEqual(his)
  expect((await ana.own('GET', `/${his.id}`)).status).toBe(404)
  expect((await ana.get(`/tickets/${hers.number}`)).title).toBe('Hers')
  expect((await ben.v1('GET', `/tickets/${hers.number}`)).status).toBe(404)
})

test('the link in an earlier mail opens the survivor in the portal, and takes a reply', async () => {
  const { server, ben, merge } = await board()
  const [old, kept] = [await ben.ask('Invoice', { body: 'First' }), await ben.ask('Wrong VAT')]
  const browser = await signedIn(server, 'ben')
  const openedBefore = await browser.get(`/help/tickets/${old.id}`)

  await merge(old, kept)
  const page = await browser.submit(openedBefore, { body: 'Thank you' })

  expect(page.text).toMatch(/Wrong VAT.*First.*Thank you/)
  expect((await browser.get('/help')).text).not.toContain('Invoice')
})
