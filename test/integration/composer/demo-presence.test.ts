import { expect, test } from 'vitest'
import { openDemo } from '../../../src-server/demo/open-demo'
import { testConsole } from '../../support/console'
import { PASSWORD, testServer } from '../../support/server'

test('a demo’s visitor sees colleagues on tickets of their own', async () => {
  const server = await testServer()
  const { credentials } = await openDemo(server.store, {
    tickets: 60,
    contacts: 100,
    password: PASSWORD,
  })
  const nora = await testConsole(server, { email: credentials.email, autoSync: true })
  const [first] = (await nora.page()).tickets

  await nora.command('presence.report', { ticketId: first.id, activity: 'viewing' })

  await expect.poll(() => nora.query('presence.list'), { timeout: 15_000 }).toHaveLength(2)
  for (const { userId, ticketId } of await nora.query('presence.list')) {
    expect(await nora.row({ id: ticketId })).toMatchObject({ assigneeId: userId })
  }
})
