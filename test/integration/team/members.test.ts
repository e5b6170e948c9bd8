import { expect, test } from 'vitest'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { findRow } from '../../../src-server/sync/row-codec'
import { colleagueConsole, problemsFrom, testConsole, twoConsoles } from '../../support/console'
import { OPERATOR, OWNER, testServer } from '../../support/server'
import { runDueJobs } from '../../support/sync-caller'
import {
  atOperatorsDesk,
  memberWith,
  person,
  rosterOf,
  subjectsFor,
  tokenOf,
} from '../../support/team'

test('a removed member’s open tickets are freed, and their name stays in the history', async () => {
  const { server, ticket, marta, omar } = await twoConsoles()
  const solved = await server.openTicket({ title: 'Solved' })
  await omar.sync()
  for (const each of [ticket, solved])
    await omar.change('ticket.assign', each, { assigneeId: omar.id })
  await omar.reply(ticket, 'On it.')
  await omar.resolve(solved)
  await omar.sync()

  await marta.call('members.remove', { id: omar.id })
  expect(await marta.row(ticket)).toMatchObject({ assigneeId: null })
  expect(await marta.row(solved)).toMatchObject({ assigneeId: omar.id })
  expect((await marta.detail(ticket)).messages.at(-1)).toMatchObject({ authorName: 'Omar' })
  expect((await marta.query('company.directory')).formerMembers).toEqual([
    { id: omar.id, name: 'Omar' },
  ])
  expect(await subjectsFor(server, 'omar@example.com')).toEqual(['You were removed from Acme'])

  await server.customerWrites(solved, 'It is back.')
  await marta.sync()
  expect(await marta.row(solved)).toMatchObject({ status: 'wait-moderator', assigneeId: null })
})

test('more open tickets than one transaction takes are freed by a job', async () => {
  const server = await testServer()
  const omar = await memberWith(server, 'Omar')
  const model = await findRow(server.company.db, 'ticket', (await server.openTicket()).id)
  const copy = () => ({ ...model, id: crypto.randomUUID(), number: null, assigneeId: omar.id })
  await server.company.write(SYSTEM, ({ feed }) =>
    feed.put('ticket', Array.from({ length: 205 }, copy)),
  )

  await omar.send('DELETE', 'membership')
  await runDueJobs(server)
  const assigned = server.company.db
    .selectFrom('tickets')
    .select('id')
    .where('assigneeId', 'is not', null)
  expect(await assigned.execute()).toEqual([])
})

test('an owner leaves only after handing over, and is an admin meanwhile', async () => {
  const server = await testServer()
  const omar = await colleagueConsole(server, 'Omar')
  const marta = await testConsole(server)
  const handOver = (desk) => problemsFrom(desk.call('company.handOver', { member_id: omar.id }))
  expect(await problemsFrom(marta.call('company.leave'))).toEqual([{ code: 'owner-stays' }])
  expect(await handOver(omar)).toEqual([{ code: 'owner-only' }])

  expect(await handOver(marta)).toEqual([])
  const roster = await rosterOf(server)
  expect(roster.company.ownerId).toBe(omar.id)
  expect(roster.member(OWNER).roleIds).toEqual([roster.role('Admin').id])

  await marta.call('company.leave')
  expect((await marta.query('account.state')).account).toMatchObject({
    companies: [],
    company: { id: PLATFORM.id },
  })
  expect(await subjectsFor(server, 'omar@example.com')).toEqual([
    'Marta Kowal left Acme',
    'You now own Acme',
  ])
})

test('only operators invite operators, who have no roles, and the last one stays', async () => {
  const server = await testServer()
  const olga = await atOperatorsDesk(server, OPERATOR)
  const marta = await atOperatorsDesk(server, OWNER)
  expect(await marta.tries('POST', 'invitations', {})).toBe('forbidden')
  expect(await olga.tries('DELETE', 'membership')).toBe('last-operator')
  expect(await olga.tries('POST', 'roles', { name: 'Half', permissions: [] })).toBe(
    'not-for-platform',
  )
  expect(await olga.tries('DELETE', 'company', { name: PLATFORM.name })).toBe('not-for-platform')

  const token = tokenOf(await olga.invite({ email: OWNER }))
  await (await person(server)).send('POST', 'memberships', { token })
  expect(await marta.tries('DELETE', `members/${olga.id}`)).toBe('ok')
  expect((await server.signIn(OPERATOR)).body.user.isOperator).toBe(false)
  expect(await marta.tries('DELETE', 'membership')).toBe('last-operator')
})
