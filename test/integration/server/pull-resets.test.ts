import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { VERSION } from '../../../src-server/sync/counters'
import {
  queued,
  queuedLabel,
  runDueJobs,
  syncCaller,
  syncedServer,
} from '../../support/sync-caller'

/** A label is made and deleted, and `days` pass. Marta pulled before and after the deletion. */
async function afterDeletion(days) {
  const { server, marta } = await syncedServer()
  const label = queuedLabel('VIP')
  await marta.push(label)
  const before = await marta.drain('settings')
  const tickets = await marta.drain('tickets')
  await marta.push(queued('tag.delete', label.args))
  const after = await marta.drain('settings')
  server.clock.advance(days * DAY)
  await runDueJobs(server)
  return { marta: await syncCaller(server), before, after, tickets }
}

test('a deletion is still delivered after 90 days', async () => {
  const { marta, before } = await afterDeletion(90)

  expect(await marta.drain('settings', before)).toMatchObject({
    reset: false,
    changes: [{ row: null }],
  })
})

test('a console that missed a deletion since forgotten rebuilds that stream, once', async () => {
  const { marta, before, tickets } = await afterDeletion(91)

  const rebuilt = await marta.drain('settings', before)

  expect(rebuilt).toEqual({ ...(await marta.drain('settings')), reset: true })
  expect(rebuilt.changes).toHaveLength(before.changes.length - 1)
  expect((await marta.drain('settings', rebuilt)).reset).toBe(false)
  expect((await marta.drain('tickets', tickets)).reset).toBe(false)
})

test('pruning resets neither a console that saw the deletion nor one that began later', async () => {
  const { marta, after } = await afterDeletion(91)

  expect((await marta.drain('settings', after)).reset).toBe(false)
  expect((await marta.drain('settings', { limit: 1 })).reset).toBe(false)
})

test('a new epoch, or a cursor that cannot be read, rebuilds the stream', async () => {
  const { server, marta } = await syncedServer()
  const { cursor, changes } = await marta.drain('tickets')

  await server.store.acrossCompanies.updateTable('serverIdentity').set({ epoch: 'new' }).execute()

  for (const tickets of [cursor, 'nonsense']) {
    expect(await marta.pull({ tickets })).toMatchObject({
      epoch: 'new',
      rewound: false,
      pages: [{ reset: true, changes }],
    })
  }
})

test('a server that has less than the console saw says so, and resets every stream', async () => {
  const { server, marta } = await syncedServer()
  const { version, pages } = await marta.pull({ settings: null })
  await server.openTicket()
  const tickets = await marta.drain('tickets')

  const counter = server.company.db.updateTable('counters').where('name', '=', VERSION)
  await counter.set({ value: version }).execute()

  expect(await marta.pull({ settings: pages[0].cursor, tickets: tickets.cursor })).toMatchObject({
    rewound: true,
    pages: [{ reset: true }, { reset: true }],
  })
})
