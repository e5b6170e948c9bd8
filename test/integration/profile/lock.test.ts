import { expect, test, vi } from 'vitest'
import { commands, queries } from '#shared/bridge/contract'
import { MINUTE } from '#shared/time/clock'
import { waitingForUnlock } from '../../../src-renderer/bridge/wait-for-unlock'
import { bodiesOnServer, oneConsole, problemsFrom } from '../../support/console'

const PIN = '739104628551'

async function consoleWithPin() {
  const { marta, ...rest } = await oneConsole()
  await marta.command('lock.setPin', { pin: PIN })
  return {
    ...rest,
    marta,
    isLocked: async () => (await marta.query('lock.state')).isLocked,
    unlock: async (pin = PIN) => (await problemsFrom(marta.command('lock.unlock', { pin })))[0],
  }
}

test('the console locks when idle and at a start, also offline, and keeps the draft', async () => {
  const { server, ticket, marta, isLocked, unlock } = await consoleWithPin()
  await marta.goOffline()
  await marta.command('lock.setIdleTime', { minutes: 15 })
  await marta.type(ticket, 'Half a sen')

  server.clock.advance(14 * MINUTE)
  await marta.command('lock.noteActivity')
  server.clock.advance(14 * MINUTE)
  expect(await marta.titles()).toHaveLength(1)
  server.clock.advance(MINUTE)
  await marta.command('lock.noteActivity')
  expect(await isLocked()).toBe(true)

  expect(await unlock()).toBeUndefined()
  marta.restart()
  expect(await isLocked()).toBe(true)
  await unlock()
  expect(await marta.draft(ticket)).toBe('Half a sen')
  expect(marta.hasOnDisk(PIN)).toBe(false)
})

test('a locked core refuses every call but those of the lock screen', async () => {
  const { marta } = await consoleWithPin()
  await marta.command('lock.now')
  const calls = [
    ...Object.keys(queries).map((name) => [name, marta.query]),
    ...Object.keys(commands).map((name) => [name, marta.command]),
  ]

  const open = []
  for (const [name, call] of calls) {
    const [problem] = await problemsFrom(call(name, 'no call takes this'))
    if (problem.code !== 'locked') open.push(name)
  }

  expect(open.sort()).toEqual([
    'account.signOut',
    'account.state',
    'language.wishes',
    'link.receive',
    'lock.noteActivity',
    'lock.now',
    'lock.state',
    'lock.unlock',
    'preferences.get',
    'sync.now',
  ])
})

test('sync goes on under the lock, and a call that came too late is made after it', async () => {
  const { server, ticket, marta, unlock } = await consoleWithPin()
  const { api, retry } = waitingForUnlock(marta.core().api)
  await marta.reply(ticket, 'Corrected.')
  await marta.command('lock.now')
  const saved = vi.fn()
  const saving = ['P', 'PS'].map((text) =>
    api.command('drafts.save', { key: 'k', text }).then(saved),
  )

  await server.openTicket({ title: 'Came in meanwhile' })
  await marta.sync()
  retry()

  expect(await bodiesOnServer(server, ticket)).toContain('Corrected.')
  expect(saved).not.toHaveBeenCalled()
  await unlock()
  retry()
  await Promise.all(saving)
  expect(await marta.query('drafts.get', { key: 'k' })).toBe('PS')
  expect(await marta.titles()).toContain('Came in meanwhile')
})

test('wrong tries bring ever longer waits, side by side and across a restart', async () => {
  const { server, marta, unlock, isLocked } = await consoleWithPin()
  const waitOf = (minutes) => ({ code: 'too-many-attempts', field: 'pin', params: { minutes } })
  await marta.command('lock.now')

  const tries = await Promise.all(Array.from({ length: 6 }, () => unlock('0000')))
  expect(tries).toEqual([...Array(5).fill({ code: 'wrong-pin', field: 'pin' }), waitOf(1)])
  server.clock.advance(MINUTE)
  await unlock('0000')
  marta.restart()
  expect(await unlock()).toEqual(waitOf(2))

  server.clock.advance(2 * MINUTE)
  await unlock()
  expect(await isLocked()).toBe(false)
  expect((await unlock('0000')).code).toBe('wrong-pin')
})

test('a PIN has 4 to 12 digits, and is changed or removed only by someone who knows it', async () => {
  const { marta, isLocked } = await consoleWithPin()
  const problemOf = async (...call) => (await problemsFrom(marta.command(...call)))[0]
  const wrong = { code: 'wrong-pin', field: 'currentPin' }

  expect((await problemOf('lock.setPin', { pin: '12a4', currentPin: PIN })).code).toBe(
    'invalid-pin',
  )
  expect(await problemOf('lock.setPin', { pin: '1234' })).toEqual(wrong)
  await marta.command('lock.setPin', { pin: '1234', currentPin: PIN })
  expect(await problemOf('lock.removePin', { currentPin: PIN })).toEqual(wrong)
  await marta.command('lock.removePin', { currentPin: '1234' })

  marta.restart()
  await marta.command('lock.now')
  expect(await isLocked()).toBe(false)
})

test('someone who has forgotten the PIN signs out and in again, and their work is sent', async () => {
  const { server, ticket, marta } = await consoleWithPin()
  await marta.reply(ticket, 'Corrected.')
  await marta.command('lock.now')

  await marta.command('account.signOut')
  expect(await problemsFrom(marta.titles())).toEqual([{ code: 'signed-out' }])
  await marta.signIn()
  await marta.sync()

  expect(await marta.query('lock.state')).toEqual({ isLocked: false, idleMinutes: null })
  expect(await bodiesOnServer(server, ticket)).toContain('Corrected.')
})
