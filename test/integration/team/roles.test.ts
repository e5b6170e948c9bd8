import { expect, test } from 'vitest'
import { presetPermissions } from '#shared/companies/role'
import { DAY } from '#shared/time/clock'
import { problemsFrom, testConsole } from '../../support/console'
import { addMember, testServer } from '../../support/server'
import { memberWith, person, rosterOf } from '../../support/team'

test('roles add up, exceptions overrule them, and a role goes only once it is unused', async () => {
  const server = await testServer()
  const { id, email } = await addMember(server.store, server.company, 'Omar', [])
  const marta = await testConsole(server)
  const omar = await testConsole(server, { email })
  async function omarMay() {
    await omar.sync()
    return (await omar.query('company.directory')).permissions.slice(2)
  }
  const create = (name, permissions) => marta.call('roles.create', { name, permissions })

  const night = await create('Night shift', ['tickets.view', 'tickets.reply'])
  const analyst = await create('Analyst', ['statistics.view'])
  expect(await problemsFrom(create('analyst', []))).toEqual([{ code: 'name-taken', field: 'name' }])
  for (const role of [night, analyst])
    await marta.call('members.giveRole', { id, role_id: role.id })
  expect(await omarMay()).toEqual(['tickets.view', 'tickets.reply', 'statistics.view'])

  const except = (permission, exception) =>
    marta.call('members.setException', { id, permission, exception })
  await except('tickets.reply', 'revocation')
  await except('roadmap.edit', 'grant')
  await marta.call('roles.update', { id: analyst.id, permissions: ['activity.view'] })
  expect(await omarMay()).toEqual(['tickets.view', 'roadmap.edit', 'activity.view'])
  await except('tickets.reply', 'none')
  expect(await omarMay()).toContain('tickets.reply')

  const deleteNight = () => problemsFrom(marta.call('roles.delete', night))
  expect(await deleteNight()).toEqual([{ code: 'role-in-use' }])
  await marta.call('members.takeRole', { id, role_id: night.id })
  await marta.call('invitations.create', { role_ids: [night.id] })
  expect(await deleteNight()).toEqual([{ code: 'role-in-use' }])
  server.clock.advance(7 * DAY)
  expect(await deleteNight()).toEqual([])
  expect((await marta.query('company.directory')).roles).not.toContainEqual(
    expect.objectContaining(night),
  )
})

test('nobody hands out a permission that they lack, by any path', async () => {
  const server = await testServer()
  const marta = await person(server)
  const lead = await memberWith(server, 'Lena', [
    'tickets.view',
    'members.invite',
    'members.manage',
    'settings.keys',
  ])
  const omar = await memberWith(server, 'Omar', [])
  const permissions = ['tickets.view', 'contacts.view']
  const wide = (await marta.send('POST', 'roles', { name: 'Wide', permissions })).body
  const own = (await lead.send('POST', 'roles', { name: 'Own', permissions: ['tickets.view'] }))
    .body
  const exceptionFor = ({ id }) => `members/${id}/permissions/contacts.view`
  await marta.send('PUT', `members/${omar.id}/roles/${wide.id}`)
  await marta.send('PUT', exceptionFor(omar), { exception: 'revocation' })
  const martas = await marta.invite({ role_ids: [wide.id] })
  const before = await rosterOf(server)

  const paths = [
    ['PUT', exceptionFor(lead), { exception: 'grant' }],
    ['PUT', exceptionFor(omar), { exception: 'grant' }],
    ['PUT', exceptionFor(omar), { exception: 'none' }],
    ['PUT', `members/${lead.id}/roles/${wide.id}`],
    ['POST', 'roles', { name: 'Wider', permissions }],
    ['PATCH', `roles/${own.id}`, { permissions }],
    ['POST', 'invitations', { role_ids: [wide.id] }],
    ['POST', `invitations/${martas.id}/renewal`],
    ['POST', 'api-keys', { name: 'Mine', permissions }],
  ]
  for (const path of paths) expect(await lead.tries(...path), path[1]).toBe('permission-lacking')
  expect(await rosterOf(server)).toMatchObject({ members: before.members, roles: before.roles })
  expect((await marta.send('GET', 'invitations')).body.data).toMatchObject([{ id: martas.id }])
  expect(await lead.tries('PUT', `members/${omar.id}/roles/${own.id}`)).toBe('ok')
})

test('nobody removes or strips a member who may do more than they', async () => {
  const server = await testServer()
  const marta = await person(server)
  const lead = await memberWith(server, 'Lena', [
    ...presetPermissions.agent,
    'members.manage',
    'members.remove',
  ])
  const omar = await memberWith(server, 'Omar', ['settings.billing'])
  const agent = (await rosterOf(server)).role('Agent')
  await marta.send('PUT', `members/${omar.id}/roles/${agent.id}`)

  const paths = [
    ['DELETE', `members/${omar.id}/roles/${agent.id}`],
    ['PUT', `members/${omar.id}/permissions/tickets.view`, { exception: 'revocation' }],
    ['PATCH', `roles/${agent.id}`, { permissions: [] }],
    ['DELETE', `members/${omar.id}`],
  ]
  for (const path of paths) expect(await lead.tries(...path), path[1]).toBe('member-outranks')
  expect(await lead.tries('DELETE', `members/${marta.id}`)).toBe('owner-stays')

  await marta.send('PUT', `members/${omar.id}/permissions/settings.billing`, { exception: 'none' })
  for (const path of paths) expect(await lead.tries(...path), path[1]).toBe('ok')
})

test('of two admins who remove each other at once, one stays', async () => {
  const server = await testServer()
  const [lena, omar] = [await memberWith(server, 'Lena'), await memberWith(server, 'Omar')]
  const outcomes = await Promise.all([
    lena.tries('DELETE', `members/${omar.id}`),
    omar.tries('DELETE', `members/${lena.id}`),
  ])
  expect(outcomes.filter((outcome) => outcome === 'ok')).toHaveLength(1)
  expect((await rosterOf(server)).members).toHaveLength(2)
})
