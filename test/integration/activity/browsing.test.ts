import { expect, test } from 'vitest'
import { isoTime } from '#shared/api/fields'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import { readServerSettings } from '../../../src-server/settings'
import { oneConsole, problemsFrom, testConsole } from '../../support/console'
import { addCompany, addMember, OPERATOR, OWNER, PASSWORD, testServer } from '../../support/server'
import { runDueJobs, syncCaller } from '../../support/sync-caller'
import { atOperatorsDesk, person } from '../../support/team'
import { manyRows, testDesk } from '../transfer/desk'
import { cachedBy, eventsIn, logOf, openTicketFrom } from './support'

const titlesIn = (entries) => entries.map(({ subject }) => subject.name)

test('the cache and the server answer every filter alike', async () => {
  const { server, ticket, marta } = await oneConsole()
  const start = server.clock()
  server.clock.advance(HOUR)
  await marta.reply(ticket, 'Corrected.')
  await marta.sync()
  await server.openTicket({ title: 'Żółty 100% rabat' })
  server.clock.advance(HOUR)
  await server.signIn(OWNER, 'a wrong guess')
  await marta.sync()
  const hour = (count) => isoTime(start + count * HOUR)

  for (const [filter, expected] of [
    [{ subject: ticket.id, event: 'ticket.created' }, ['ticket.created']],
    [{ actor: marta.id, event: 'ticket.replied', result: 'success' }, ['ticket.replied']],
    [{ result: 'failure', group: 'accounts' }, ['user.signInFailed']],
    [{ from: hour(2) }, ['user.signInFailed']],
    [{ to: hour(1), group: 'tickets' }, ['ticket.created']],
    [{ search: 'RABAT żół' }, ['ticket.created']],
    [{ search: 'marta replied vat' }, ['ticket.replied']],
    [{ search: 'geantwortet vat' }, ['ticket.replied']],
    [{ search: 'r_bat' }, []],
    [{ country: 'DE' }, []],
  ]) {
    const page = await marta.call('activity.page', filter)
    expect(eventsIn(page.data), JSON.stringify(filter)).toEqual(expected)
    expect(await marta.query('activity.page', filter)).toEqual(page)
  }
  const range = { from: hour(1), to: hour(4), bars: 3, actor: marta.id, group: 'accounts' }
  const histogram = await marta.call('activity.histogram', range)
  expect(histogram.bars).toEqual([0, 1, 0].map((count) => ({ count, failures: count })))
  expect(await marta.query('activity.histogram', range)).toEqual(histogram)
})

test('pages neither skip nor repeat entries of one millisecond', async () => {
  const { server, marta } = await oneConsole()
  for (const title of 'abcd') await server.openTicket({ title })
  await marta.sync()

  for (const read of [marta.query, marta.call]) {
    const entries = []
    let cursor
    do {
      const page = await read('activity.page', { event: 'ticket.created', limit: 2, cursor })
      entries.push(...page.data)
      cursor = page.next_cursor
    } while (cursor)
    expect(titlesIn(entries)).toEqual(['#5 d', '#4 c', '#3 b', '#2 a', '#1 Wrong VAT number'])
  }
})

test('a bad filter is refused by name', async () => {
  const marta = await person(await testServer())

  for (const field of ['from', 'group', 'actor', 'result', 'country', 'cursor', 'limit']) {
    const { status, body } = await marta.send('GET', `activity?${field}=nonsense`)
    expect([status, body.errors[0].field]).toEqual([422, field])
  }
})

test('only a member who may see the log has it, and loses it with the permission', async () => {
  const server = await testServer()
  await server.openTicket()
  const { id, email } = await addMember(server.store, server.company, 'Omar', [])
  const [marta, omar] = [await testConsole(server), await testConsole(server, { email })]
  async function setException(exception) {
    await marta.call('members.setException', { id, permission: 'activity.view', exception })
    await omar.sync()
  }
  expect(await cachedBy(omar)).toEqual([])
  expect(await problemsFrom(omar.call('activity.page'))).toMatchObject([{ code: 'forbidden' }])

  await setException('grant')
  await omar.goOffline()
  expect(eventsIn(await cachedBy(omar))).toContain('ticket.created')
  const inWords = await cachedBy(omar, { search: 'view the activity log' })
  expect(eventsIn(inWords)).toContain('member.exceptionChanged')

  await omar.goOnline()
  await setException('none')
  expect([await cachedBy(omar), omar.hasOnDisk('Wrong VAT number')]).toEqual([[], false])
})

test('a company sees nothing of another, and only an operator sees both', async () => {
  const server = await testServer()
  const ticket = await server.openTicket()
  const globex = await addCompany(server.store, 'Globex', 'grace@example.com')
  const marta = await person(server)
  const grace = await person(server, 'grace@example.com', globex.id)

  const seen = JSON.stringify([
    await logOf(grace),
    await cachedBy(await testConsole(server, { email: grace.email })),
  ])

  expect(seen).toContain('Globex')
  expect(seen).not.toMatch(/Acme|marta@|Wrong VAT/)
  expect(await logOf(grace, `subject=${ticket.id}`)).toEqual([])
  expect(await marta.tries('GET', 'server-activity')).toBe('operators-only')
  const olga = await atOperatorsDesk(server, OPERATOR)
  const founded = await logOf(olga, 'event=company.created', 'server-activity')
  expect(titlesIn(founded)).toEqual(expect.arrayContaining(['Acme', 'Globex']))
  const signIns = await logOf(olga, `actor=${marta.id}&event=user.signedIn`, 'server-activity')
  expect(signIns).toHaveLength(1)
})

test('an entry is cached for 30 days, then only online, and deleted after the retention', async () => {
  const server = await testServer({ env: { ACTIVITY_RETENTION_DAYS: '45' } })
  await openTicketFrom(server, '10.0.0.1', 'Old')
  const marta = await testConsole(server)
  const opened = { event: 'ticket.created' }
  async function after(duration) {
    server.clock.advance(duration)
    await runDueJobs(server)
    await marta.command('account.renew', { password: PASSWORD })
    await marta.sync()
    const online = await marta.call('activity.page', opened)
    return [titlesIn(await cachedBy(marta, opened)), titlesIn(online.data.toReversed())]
  }

  expect(await after(29 * DAY)).toEqual([['#1 Old'], ['#1 Old']])
  await openTicketFrom(server, '10.0.0.1', 'New')
  expect(await after(DAY + MINUTE)).toEqual([['#2 New'], ['#1 Old', '#2 New']])
  const { changes } = await (await syncCaller(server)).drain('activity')
  expect(JSON.stringify(changes)).not.toContain('#1 Old')
  expect(await after(16 * DAY)).toEqual([['#2 New'], ['#2 New']])
  expect(() => readServerSettings({ ACTIVITY_RETENTION_DAYS: '7' }, '')).toThrow('too-small')
})

test('a first download brings the log last, and the head start has none of it', async () => {
  const server = await testServer()
  await server.openTicket()
  const marta = await syncCaller(server)

  const { pages } = await marta.pull({ activity: null, tickets: null }, 2)

  expect(pages.map(({ stream, changes }) => [stream, changes.length])).toEqual([
    ['tickets', 2],
    ['activity', 0],
  ])
  expect((await marta.headStart()).map(({ entity }) => entity)).not.toContain('activityEntry')
})

test('deskhand export activity writes csv and jsonl, and is recorded itself', async () => {
  const desk = await testDesk()
  await desk.import(manyRows(3))
  await desk.run('api-key', 'create', '--name', '=SUM(A1)')

  const { code, stdout } = await desk.run('export', 'activity')
  const rows = (await desk.exportLines('activity')).trim().split('\n').map(JSON.parse)

  expect(code).toBe(0)
  expect(stdout).toMatch(/^\uFEFFcreated_at,made_at,company,group,event,description,details,/)
  expect(stdout).toContain(',Acme,transfer,tickets.imported,Imported tickets,Rows: 3,true,ok,')
  expect(stdout).not.toContain(',=SUM')
  expect(eventsIn(rows).slice(0, 3)).toEqual([
    'activity.exported',
    'apiKey.created',
    'tickets.imported',
  ])
  expect(rows[2]).toMatchObject({
    group: 'transfer',
    success: true,
    created_at: expect.stringMatching(/^\d{4}-.+Z$/),
  })
})
