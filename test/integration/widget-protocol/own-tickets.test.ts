import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { DAY, MINUTE } from '#shared/time/clock'
import { feedbackServer, widgetOf } from '../../support/feedback'

const bodies = ({ messages }) => messages.map(({ body }) => body)

test('a contact sees their conversation, and no note, label or agent’s address', async () => {
  const { server, marta, ana, edit } = await feedbackServer()
  const { categories } = (await ana.request('GET', '/api/v2/me/profile')).body
  const tags = await server.rows('tags')
  const label = tags.find(({ name }) => name === 'complex')
  expect(categories.map(({ name }) => name)).toEqual(['General', 'Billing'])

  const ticket = await ana.ask('Invoice', {
    body: '<b>Why</b>\nso much?',
    priority: 'high',
    category_ids: [categories[1].id, label.id],
  })
  expect((await server.readTicket(ticket)).labels).toEqual([])
  await edit('addLabel', ticket, { tagId: label.id })
  await edit('assign', ticket, {
    assigneeId: (await marta.headStart()).find(({ entity }) => entity === 'member').id,
  })
  await edit('reply', ticket, { body: 'It is **correct**.' })
  await edit('addNote', ticket, { body: 'Secret remark' })

  const seen = [
    (await ana.own('GET', `/${ticket.id}`)).body,
    (await ana.own('GET')).body,
    await ana.get('/announcements'),
  ]
  expect(seen[0]).toMatchObject({
    status: 'wait-customer',
    priority: 'high',
    categories: ['Billing'],
    messages: [
      { author: 'contact', body_html: '<p>&lt;b&gt;Why&lt;/b&gt;<br>so much?</p>' },
      {
        author: 'agent',
        author_name: 'Marta Kowal',
        body_html: '<p>It is <strong>correct</strong>.</p>\n',
      },
    ],
  })
  expect(seen[2]).toMatchObject([{ ticket_uuid: ticket.id, read: false }])
  expect(JSON.stringify(seen)).not.toMatch(/Secret|complex|marta@/)
})

test('a ticket opens only to its own contact, and only by its UUID', async () => {
  const { server, ana, ben } = await feedbackServer()
  const ticket = await ana.ask('Invoice')
  const imported = await server.openTicket()
  const impostor = widgetOf(server.user('eve', { info: { email: 'jonas@example.com' } }))

  const attempts = [
    await ben.own('GET', `/${ticket.id}`),
    await ben.reply(ticket, 'Me too'),
    await ana.own('GET', `/${ticket.number}`),
    await ana.own('DELETE', `/${ticket.id}`),
    await impostor.own('GET', `/${imported.id}`),
  ]

  expect(attempts.map(({ status }) => status)).toEqual([404, 404, 404, 404, 404])
  expect((await ben.own('POST', '', { id: ticket.id, title: 'Mine now' })).body.code).toBe(
    'id-taken',
  )
  expect(bodies(await server.readTicket(ticket))).toEqual(['Please help.'])
})

test('a retry makes no second ticket or message, and an edited one loses no word', async () => {
  const { server, ana } = await feedbackServer()
  const first = { id: randomUUID(), title: 'Invoice', body: 'It is wrong.' }
  const replyId = randomUUID()

  const answers = await Promise.all([ana.own('POST', '', first), ana.own('POST', '', first)])
  await ana.own('POST', '', { ...first, body: 'It is wrong. See line 2.' })
  const replies = [
    await ana.reply(first, 'Any news?', replyId),
    await ana.reply(first, 'Any news?', replyId),
  ]

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 201])
  expect(replies.map(({ status }) => status)).toEqual([201, 200])
  expect(await server.rows('tickets')).toHaveLength(1)
  expect(bodies(replies[1].body)).toEqual(['It is wrong.', 'It is wrong. See line 2.', 'Any news?'])
})

test('the list goes by status, and a resolved ticket can be reopened for seven days', async () => {
  const { server, ana, edit } = await feedbackServer()
  const tickets = {}
  for (const title of ['Waits for us', 'Answered', 'Reopened', 'Gone']) {
    server.clock.advance(MINUTE)
    tickets[title] = await ana.ask(title)
  }
  const listed = async () => (await ana.own('GET')).body.data.map(({ title }) => title)
  await edit('reply', tickets.Answered, { body: 'Try this.' })
  await edit('resolve', tickets.Reopened)
  await edit('resolve', tickets.Gone)
  await edit('setLocked', tickets.Answered, { locked: true })
  expect(await listed()).toEqual(['Waits for us', 'Answered', 'Gone', 'Reopened'])
  expect(await ana.reply(tickets.Answered, 'But')).toMatchObject({
    status: 409,
    body: { code: 'ticket-locked' },
  })

  server.clock.advance(7 * DAY - 1)
  expect((await ana.reply(tickets.Reopened, 'Not yet')).body.status).toBe('wait-moderator')
  server.clock.advance(1)

  expect(await listed()).toEqual(['Reopened', 'Waits for us', 'Answered'])
  expect(await ana.get('/tickets?mine=1')).toHaveLength(3)
  expect((await ana.own('GET', `/${tickets.Gone.id}`)).status).toBe(404)
  expect((await ana.reply(tickets.Gone, 'Too late')).status).toBe(404)
})

test('a retry that is no longer a feature request is no longer public, and other words are another ticket', async () => {
  const { ana, ben } = await feedbackServer()
  const first = { id: randomUUID(), title: 'Our invoice', body: 'It says 4711.' }
  await ana.own('POST', '', { ...first, classification: 'feature_request' })

  const retry = await ana.own('POST', '', { ...first, priority: 'high', hcaptcha_token: null })
  const other = { ...first, title: 'Dark mode', body: 'Please.' }
  const others = [await ana.own('POST', '', other), await ana.own('POST', '', other)]

  expect(retry.body).toMatchObject({
    id: first.id,
    public: false,
    priority: 'high',
    classification: 'unclassified',
  })
  expect(await ben.get('/tickets')).toEqual([])
  expect(others).toMatchObject([
    { status: 201, body: { number: 2 } },
    { status: 200, body: { number: 2 } },
  ])
})

test('a key’s reply is whole in the old protocol too, and does not show the key’s name', async () => {
  const { server, ana } = await feedbackServer()
  const ticket = await ana.ask('Invoice')
  const body = `${'Many words. '.repeat(100)}The **end**.`

  await server.request('POST', `/api/v2/tickets/${ticket.id}/messages`, {
    body: { body, author: 'agent' },
  })

  expect((await ana.get('/announcements/1')).content).toContain('The <strong>end</strong>.')
  expect((await ana.own('GET', `/${ticket.id}`)).body.messages[1].author_name).toBeNull()
})
