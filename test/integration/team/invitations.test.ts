import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { findUser } from '../../../src-server/accounts/users'
import { resetByCommand } from '../../../src-server/profile/password'
import { testConsole } from '../../support/console'
import { addCompany, addUser, OWNER, PASSWORD, testServer } from '../../support/server'
import { testSmtp } from '../../support/smtp'
import { runDueJobs } from '../../support/sync-caller'
import {
  mailsTo,
  memberWith,
  newcomer,
  person,
  rosterOf,
  subjectsFor,
  tokenOf,
  visit,
} from '../../support/team'

const LENA = 'lena@example.com'
const linkIn = ({ text }) => /http\S+\/invitation\S+/.exec(text)[0]

test('a newcomer joins through the mailed link, once, and is told how to connect', async () => {
  const smtp = await testSmtp()
  const server = await testServer({ env: smtp.env })
  const agent = (await rosterOf(server)).role('Agent')
  const issued = await (await person(server)).invite({ email: LENA, role_ids: [agent.id] })
  expect(issued.mailed).toBe(true)
  await runDueJobs(server)
  const link = linkIn(smtp.received[0])
  const stored = JSON.stringify(
    await server.company.db.selectFrom('invitations').selectAll().execute(),
  )
  for (const url of [link, issued.url]) expect(stored).not.toContain(tokenOf({ url }))
  expect((await visit(link)).text).toContain('You will join as: Agent.')

  const slip = await visit(link, newcomer('Lena <b>', { repeated: 'another one' }))
  expect(slip.text).toContain('The two passwords differ.')
  expect(slip.text).toContain('value="Lena &lt;b&gt;"')
  const joined = await visit(link, newcomer('Lena', { email: 'other@example.com' }))
  expect(joined.text).toContain('Connect to a server')
  expect(joined.text).toContain(`<strong>${server.url}</strong>`)
  expect((await rosterOf(server)).member(LENA).roleIds).toEqual([agent.id])
  expect((await server.signIn(LENA)).body.companies).toMatchObject([{ name: 'Acme' }])

  for (const url of [link, issued.url]) expect((await visit(url)).status).toBe(404)
  await runDueJobs(server)
  expect(smtp.received.map(({ recipients, subject }) => [...recipients, subject])).toEqual([
    [LENA, 'Marta Kowal invited you to Acme'],
    [OWNER, 'Lena joined Acme'],
  ])
})

test('a link never opens an account that exists without its password', async () => {
  const server = await testServer()
  await addUser(server.store, 'Lena')
  const marta = await person(server)
  const byEmail = await marta.invite({ email: LENA })
  const byLink = await marta.invite()
  const chosen = { email: LENA, password: 'the inviter’s', repeated: 'the inviter’s' }
  expect(byEmail.mailed).toBe(false)

  expect((await visit(byEmail.url, newcomer('Lena', chosen))).status).toBe(401)
  expect((await visit(byLink.url, newcomer('Lena', chosen))).text).toContain(
    'already has an account',
  )
  expect((await rosterOf(server)).member(LENA)).toBeUndefined()

  const joined = await visit(`${byLink.url}&account=yes`, { email: LENA, password: PASSWORD })
  expect(joined.text).toContain('You have joined Acme')
  expect((await marta.send('GET', 'invitations')).body).toEqual({ data: [], sends_mail: false })
})

test('an account made from a copied link is reported to its address, and gets nothing by it', async () => {
  const server = await testServer()
  const copied = await (await person(server)).invite({ email: LENA })
  await visit(copied.url, newcomer('Not Lena'))
  expect(await subjectsFor(server, LENA)).toContain('A Deskhand account was made with your address')

  const globex = await addCompany(server.store, 'Globex', 'gus@example.com')
  const { id } = await (await person(server, 'gus@example.com', globex.id)).invite({ email: LENA })
  const squatter = await person(server, LENA)
  expect(await squatter.received()).toEqual([])
  expect(await squatter.tries('POST', `received-invitations/${id}/acceptance`)).toBe(
    'invitation-not-found',
  )

  await resetByCommand(server.store, await findUser(server.store.acrossCompanies, LENA), PASSWORD)
  expect(await (await person(server, LENA)).received()).toMatchObject([
    { id, company_name: 'Globex' },
  ])
})

test('a signed-in user declines one invitation in the console, and accepts the next', async () => {
  const server = await testServer()
  await addUser(server.store, 'Lena')
  const marta = await person(server)
  const omar = await memberWith(server, 'Omar', [])
  const lena = await testConsole(server, { email: LENA })
  const first = await marta.invite({ email: LENA })
  expect(await omar.tries('POST', 'memberships', { token: tokenOf(first) })).toBe(
    'invitation-for-other',
  )
  expect(await omar.tries('DELETE', `received-invitations/${first.id}`)).toBe(
    'invitation-not-found',
  )
  expect(await marta.tries('POST', 'invitations', { email: omar.email })).toBe('already-member')

  expect(await mailsTo(server, LENA)).toHaveLength(1)
  await lena.command('account.refresh')
  expect(
    JSON.stringify(await lena.query('inbox.page', { page: 1, size: 10, now: server.clock() })),
  ).toContain('invitation_received')
  await lena.call('invitations.decline', { id: first.id })
  expect(await subjectsFor(server, OWNER)).toEqual([`${LENA} declined to join Acme`])

  await marta.invite({ email: LENA })
  const { data } = await lena.call('invitations.received')
  expect(data).toMatchObject([{ company_name: 'Acme', inviter_email: OWNER }])
  await lena.call('invitations.accept', { id: data[0].id })
  expect((await lena.query('account.state')).account.companies).toMatchObject([{ name: 'Acme' }])
})

test('an invitation ends when it expires, is renewed, withdrawn, declined or raced for', async () => {
  const server = await testServer()
  const marta = await person(server)
  const first = await marta.invite()
  server.clock.advance(7 * DAY)
  expect(await visit(first.url, newcomer('Lena', { email: LENA }))).toMatchObject({ status: 410 })
  expect((await marta.send('GET', 'invitations')).body.data).toMatchObject([{ state: 'expired' }])

  const renewed = (await marta.send('POST', `invitations/${first.id}/renewal`)).body
  expect((await visit(renewed.url)).status).toBe(200)
  await marta.send('DELETE', `invitations/${renewed.id}`)
  const declined = await marta.invite()
  expect((await visit(declined.url, { answer: 'decline' })).text).toContain('You have declined')
  for (const { url } of [first, renewed, declined]) expect((await visit(url)).status).toBe(404)

  const { url } = await marta.invite()
  const racers = ['ana', 'ben'].map((name) => newcomer(name, { email: `${name}@example.com` }))
  const answers = await Promise.all(racers.map((values) => visit(url, values)))
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 404])
  expect((await rosterOf(server)).members).toHaveLength(2)
})

test('an invitation lapses while its sender could not send it', async () => {
  const server = await testServer()
  const marta = await person(server)
  const omar = await memberWith(server, 'Omar')
  const { url } = await omar.invite({ role_ids: [(await rosterOf(server)).role('Viewer').id] })
  const except = (permission, exception) =>
    marta.send('PUT', `members/${omar.id}/permissions/${permission}`, { exception })
  const accept = async () => (await visit(url, newcomer('Lena', { email: LENA }))).status

  for (const permission of ['contacts.view', 'members.invite']) {
    await except(permission, 'revocation')
    expect(await accept()).toBe(410)
    await except(permission, 'grant')
    expect((await visit(url)).status).toBe(200)
  }
  await omar.send('DELETE', 'membership')
  expect(await accept()).toBe(410)
  expect((await marta.send('GET', 'invitations')).body.data).toMatchObject([{ state: 'lapsed' }])
  expect(await findUser(server.store.acrossCompanies, LENA)).toBeUndefined()
})
