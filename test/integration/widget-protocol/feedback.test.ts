import { expect, test } from 'vitest'
import { MINUTE } from '#shared/time/clock'
import { feedbackServer, widgetOf } from '../../support/feedback'

const NO_LIMITS = { env: { TICKETS_PER_CONTACT_PER_10_MINUTES: '0' } }
const titles = (tickets) => tickets.map(({ title }) => title)

test('a feature request is public, and a bug is its author’s alone', async () => {
  const { server, ana, ben } = await feedbackServer()
  const context = { url: 'https://shop.example/cart', user_agent: 'Firefox', viewport: '390x844' }

  const created = await ana.v1('POST', '/tickets', {
    ticket: { title: 'Dark mode', classification: 'wish' },
  })
  const bug = await ana.suggest('Cart is empty', {
    description: 'Since today',
    classification: 'bug',
    context,
  })

  expect(created).toMatchObject({ status: 201 })
  expect(created.body).toEqual({
    id: 1,
    title: 'Dark mode',
    description: null,
    classification: 'feature_request',
    status: 'new',
    votes_count: 0,
    public_on_roadmap: true,
    scheduled_for: null,
    shipped_at: null,
    created_at: '2026-03-02T09:00:00.000Z',
    voted_by_me: false,
  })
  expect(await ana.get('/tickets/2')).toMatchObject({
    description: 'Since today',
    public_on_roadmap: false,
  })
  expect(titles(await ana.get('/tickets?mine=1'))).toEqual(['Cart is empty', 'Dark mode'])
  expect(titles(await ben.get('/tickets'))).toEqual(['Dark mode'])
  expect([await ben.get('/tickets?type=bug'), await ben.get('/tickets?mine=1')]).toEqual([[], []])
  expect((await ben.v1('GET', '/tickets/2')).status).toBe(404)
  expect(await server.readTicket(bug)).toMatchObject({
    status: 'wait-moderator',
    source: 'widget',
    context,
  })
  expect((await ana.v1('POST', '/tickets', { ticket: { title: ' ' } })).body).toEqual({
    errors: [{ status: '422', title: 'Unprocessable Entity', detail: 'ticket.title is required.' }],
  })
})

test('neither reclassifying nor a request that awaits approval makes anything public', async () => {
  const { ana, ben, edit, configure } = await feedbackServer()
  await configure({ requestsNeedApproval: true })
  const bug = await ana.suggest('My password is hunter2', { classification: 'bug' })
  const request = await ana.suggest('Dark mode')

  await edit('classify', bug, { classification: 'feature_request' })
  expect(await ben.get('/tickets')).toEqual([])

  await edit('setVisibility', request, { visibility: 'public' })
  expect(titles(await ben.get('/tickets'))).toEqual(['Dark mode'])
})

test('a vote counts once, also after its voter signs in', async () => {
  const { server, ana, ben } = await feedbackServer()
  const [older, newer] = [await ana.suggest('Dark mode'), await ana.suggest('Exports')]
  const bug = await ana.suggest('Crash', { classification: 'bug' })
  const vote = (who, { id }, method = 'POST') => who.v1(method, `/tickets/${id}/vote`)

  await Promise.all([vote(ana, older), vote(ana, older)])
  expect((await vote(ben, older)).body).toEqual({ id: older.id, votes_count: 2, voted_by_me: true })
  expect(titles(await ben.get('/tickets'))).toEqual(['Dark mode', 'Exports'])
  expect(titles(await ben.get('/tickets?sort=new'))).toEqual(['Exports', 'Dark mode'])
  expect(await vote(ana, bug)).toMatchObject({ status: 422, body: { error: expect.any(String) } })
  expect((await vote(ben, bug)).status).toBe(404)

  await vote(ana, newer)
  const both = widgetOf(server.user('ben', {}, { anonymousId: 'ib_anas_secret_id' }))
  expect(await both.get('/tickets')).toMatchObject([
    { votes_count: 1, voted_by_me: true },
    { votes_count: 1, voted_by_me: true },
  ])
  expect(await ben.get('/tickets?mine=1')).toHaveLength(3)

  await vote(ben, older, 'DELETE')
  expect((await vote(ben, older, 'DELETE')).body).toEqual({
    id: older.id,
    votes_count: 0,
    voted_by_me: false,
  })
})

test('the roadmap has public tickets, each in one lane and in that lane’s order', async () => {
  const { server, ana, edit } = await feedbackServer(NO_LIMITS)
  const plans = {
    Begun: { progress: 'in_progress' },
    'Begun later': { progress: 'in_progress' },
    June: { progress: 'in_progress', scheduledFor: '2026-06-01' },
    April: { scheduledFor: '2026-04-01' },
    'Just shipped': { progress: 'completed', scheduledFor: '2026-03-01' },
    'Shipped long ago': { shippedAt: Date.UTC(2025, 0) },
    Idea: {},
  }
  for (const [title, plan] of Object.entries(plans)) {
    server.clock.advance(MINUTE)
    await edit('plan', await ana.suggest(title), plan)
  }
  await edit('plan', await ana.suggest('Private', { classification: 'bug' }), {
    progress: 'in_progress',
  })

  const roadmap = await ana.get('/roadmap')

  expect(Object.entries(roadmap).map(([lane, cards]) => [lane, titles(cards)])).toEqual([
    ['now', ['Begun later', 'Begun']],
    ['next', ['April', 'June']],
    ['shipped', ['Just shipped', 'Shipped long ago']],
    ['ideas', ['Idea']],
  ])
  expect(roadmap.next[0].scheduled_for).toBe('2026-04-01T12:00:00.000Z')
  expect(roadmap.shipped[1]).toMatchObject({
    status: 'completed',
    shipped_at: '2025-01-01T00:00:00.000Z',
  })
})

test('similar requests are found while someone types, among public ones only', async () => {
  const { ana } = await feedbackServer(NO_LIMITS)
  for (const title of [
    'Export orders to a spreadsheet',
    'Dark mode for the till',
    'Repeat the orders',
    '导出订单',
  ])
    await ana.suggest(title)
  await ana.suggest('Export crashes', { classification: 'bug' })
  const similar = async (text) =>
    titles(await ana.get(`/tickets?similar_to=${encodeURIComponent(text)}`))

  expect(await similar('Éxporting my ord')).toEqual(['Export orders to a spreadsheet'])
  expect(await similar('导出')).toEqual(['导出订单'])
  expect([await similar('to a'), await similar('"*')]).toEqual([[], []])
})

test('each limit answers 429 with the time to wait, and ends', async () => {
  const { server, ana, ben } = await feedbackServer({
    env: { TICKETS_PER_ADDRESS_PER_HOUR: '7', VOTES_PER_HOUR: '1' },
  })
  const post = async (who, path, times) => {
    const answers = []
    while (answers.length < times)
      answers.push(await who.v1('POST', path, { ticket: { title: 'More' } }))
    return answers
  }
  const statuses = (answers) => answers.map(({ status }) => status)

  const byAna = await post(ana, '/tickets', 6)
  expect(statuses(byAna)).toEqual([201, 201, 201, 201, 201, 429])
  expect([byAna[5].headers.get('retry-after'), byAna[5].body]).toEqual([
    '600',
    { error: expect.any(String) },
  ])
  server.clock.advance(10 * MINUTE)
  expect(
    statuses([...(await post(ana, '/tickets', 1)), ...(await post(ben, '/tickets', 2))]),
  ).toEqual([201, 201, 429])
  expect(statuses(await post(ben, '/tickets/1/vote', 2))).toEqual([200, 429])
  expect(statuses(await post(ben, '/announcements/read_all', 11)).slice(9)).toEqual([200, 429])
})
