import { expect, test } from 'vitest'
import { bareConsole, testConsole } from '../../support/console'
import { OWNER, PASSWORD, testServer } from '../../support/server'

const wishesAt = (desk) => desk.query('language.wishes')
const choose = (desk, locale) => desk.command('language.choose', { locale })

async function savedAt(desk) {
  await desk.command('account.refresh')
  return (await wishesAt(desk)).saved
}

test('a choice made offline holds at once, survives a restart and reaches other devices', async () => {
  const server = await testServer()
  const [laptop, desktop] = [await testConsole(server), await testConsole(server)]
  await laptop.goOffline()

  await choose(laptop, 'pl')
  laptop.restart()
  expect([(await wishesAt(laptop)).saved, await savedAt(desktop)]).toEqual(['pl', null])

  await laptop.goOnline()
  expect([await savedAt(laptop), await savedAt(desktop)]).toEqual(['pl', 'pl'])

  await choose(desktop, 'uk')
  expect([await savedAt(desktop), await savedAt(laptop)]).toEqual(['uk', 'uk'])

  await laptop.command('account.signOut')
  expect(await wishesAt(laptop)).toEqual({ device: 'uk', ofCountry: null })
})

test('a choice before signing in is saved only for a user who has none', async () => {
  const server = await testServer()
  async function savedAfterChoosing(locale) {
    const desk = bareConsole({ clock: server.clock })
    await choose(desk, locale)
    await desk.command('account.connect', { url: server.url, email: OWNER, password: PASSWORD })
    return savedAt(desk)
  }

  expect([await savedAfterChoosing('de'), await savedAfterChoosing('pl')]).toEqual(['de', 'de'])
})
