import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { SAVED_VIEW_LIMIT } from '#shared/saved-views/saved-view'
import {
  oneConsole,
  problemsFrom,
  syncInTurn,
  testConsole,
  twoConsoles,
} from '../../support/console'
import { setGrants } from '../../support/server-changes'

const names = async (desk) => (await desk.query('views.list')).map(({ name }) => name)

async function save(desk, name, filter = {}, mutation = 'view.create') {
  const viewId = randomUUID()
  await desk.add(mutation, { viewId, name, filter })
  return viewId
}

test('a personal view reaches its owner’s other console and no colleague’s', async () => {
  const { server, marta, omar } = await twoConsoles()
  const filter = { view: 'open', sort: 'newest', search: 'label:quick \0vat', priority: 'high' }

  await save(marta, 'Secret plans', filter)
  await save(marta, 'Urgent', {}, 'view.createShared')
  await syncInTurn(marta, omar)

  expect(await (await testConsole(server)).query('views.list')).toMatchObject([
    { name: 'Urgent' },
    { name: 'Secret plans', filter },
  ])
  expect(await names(omar)).toEqual(['Urgent'])
  expect(omar.hasOnDisk('Secret plans')).toBe(false)
})

test('a colleague who knows a personal view’s id can neither change nor delete it', async () => {
  const { marta, omar } = await twoConsoles()
  const viewId = await save(marta, 'Mine')
  await syncInTurn(marta, omar)

  for (const name of ['view.delete', 'view.deleteShared', 'view.create', 'view.createShared']) {
    await omar.add(name, { viewId, name: 'Taken', filter: {} })
    await omar.sync()
  }
  await marta.sync()

  expect([await names(marta), await names(omar)]).toEqual([['Mine'], []])
})

test('only those who may share can change a shared view', async () => {
  const { server, marta, omar } = await twoConsoles()
  await setGrants(server, omar, ['tickets.view', 'tickets.edit'])
  const viewId = await save(marta, 'Urgent', {}, 'view.createShared')
  await syncInTurn(marta, omar)
  const rename = (name) => problemsFrom(omar.add(name, { viewId, name: 'Mine now' }))

  expect(await rename('view.updateShared')).toMatchObject([{ code: 'forbidden' }])
  expect(await rename('view.update')).toMatchObject([{ code: 'view-not-found' }])
})

test('a rename and a change of filters from two consoles both hold', async () => {
  const { server, marta } = await oneConsole()
  const viewId = await save(marta, 'Old')
  await marta.sync()
  const laptop = await testConsole(server)

  await marta.add('view.update', { viewId, name: 'New' })
  await laptop.add('view.update', { viewId, filter: { view: 'mine' } })
  await syncInTurn(marta, laptop, marta)

  expect(await marta.query('views.list')).toMatchObject([{ name: 'New', filter: { view: 'mine' } }])
})

test('a deleted view can be brought back, also after its deletion was sent', async () => {
  const { marta, omar } = await twoConsoles()
  const viewId = await save(marta, 'Urgent', {}, 'view.createShared')
  await marta.add('view.deleteShared', { viewId })
  await syncInTurn(marta, omar)
  expect(await names(omar)).toEqual([])

  await marta.add('view.createShared', { viewId, name: 'Urgent', filter: {} })
  await syncInTurn(marta, omar)

  expect(await names(omar)).toEqual(['Urgent'])
})

test('a view is counted for whoever looks, unless it searches for text', async () => {
  const { ticket, marta, omar } = await twoConsoles()
  await marta.change('ticket.assign', ticket, { assigneeId: omar.id })
  const own = await save(marta, 'Own', { search: 'assignee:me' }, 'view.createShared')
  await save(marta, 'VAT', { search: 'vat' }, 'view.createShared')
  await syncInTurn(marta, omar)

  expect(await marta.query('views.counts')).toEqual({ [own]: 0 })
  expect(await omar.query('views.counts')).toEqual({ [own]: 1 })
})

test('a view needs a name of its own, and there is a limit', async () => {
  const { marta } = await oneConsole()
  for (let count = 0; count < SAVED_VIEW_LIMIT; count++) await save(marta, `View ${count}`)

  expect(await problemsFrom(save(marta, ' '))).toMatchObject([{ code: 'required', field: 'name' }])
  expect(await problemsFrom(save(marta, 'view 1'))).toEqual([{ code: 'name-taken', field: 'name' }])
  expect(await problemsFrom(save(marta, 'More'))).toMatchObject([{ code: 'too-many-views' }])
})

test('a member’s personal views go when they do, and those that they shared stay', async () => {
  const { server, omar } = await twoConsoles()
  await save(omar, 'Mine')
  await save(omar, 'Ours', {}, 'view.createShared')
  await omar.sync()

  await omar.call('company.leave')

  const kept = await server.company.db.selectFrom('savedViews').select('name').execute()
  expect(kept).toEqual([{ name: 'Ours' }])
})
