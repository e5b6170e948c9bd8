import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { composerDraftKey } from '#shared/tickets/drafts'
import { OWNER } from '../../src-server/demo/team'
import { using } from '../integration/backup/support'
import { composer } from '../support/broadcasts'
import { testCli } from '../support/cli'
import { testConsole } from '../support/console'
import { requester } from '../support/server'
import { FIXTURES, packDatabases, rowCounts, summaryOf } from './fixture'

const name = process.env.NEW_FIXTURE

/** Leaves a held reply, queued changes of several kinds, a file that is yet to go up, and a draft. */
async function leaveWorkUnsent(desk, request) {
  const [held, answered, drafted] = (await desk.page({ view: 'needs-reply' })).tickets
  await desk.reply(held, 'This crossed with a message.')
  await request('POST', `/api/v2/tickets/${held.id}/messages`, { body: { body: 'Any news?' } })
  await desk.sync()
  await desk.goOffline()
  const file = { name: 'steps.txt', data: btoa('Turn it off and on.') }
  await desk.command('attachments.add', {
    draftKey: composerDraftKey('reply', answered.id),
    ...file,
  })
  await desk.reply(answered, 'Grüße, 田中さん 👋')
  await desk.change('ticket.setPriority', drafted, { priority: 'high' })
  await desk.createTicket('By phone')
  await composer(desk).create()
  await desk.type(drafted, 'Half a thought')
}

test.runIf(name)('records today’s formats as a new fixture', async () => {
  const folder = join(FIXTURES, name)
  mkdirSync(folder)
  const cli = await testCli()
  await cli.run('demo', '--tickets=30', '--contacts=120')
  const key = (await cli.run('api-key', 'create')).stdout.trim()
  const server = await cli.serve()
  const options = { email: OWNER.email, directory: join(folder, 'console') }
  const desk = await testConsole({ url: server.url, clock: Date.now }, options)
  await leaveWorkUnsent(desk, requester(server.url, key))
  const summary = await summaryOf(desk)
  desk.quit()
  await server.stop()

  expect((await cli.run('backup', join(folder, 'server.backup'))).code).toBe(0)
  const file = join(cli.directory, 'server/server.db')
  const expected = { at: Date.now(), rows: await using({ file }, rowCounts), console: summary }
  cpSync(file, join(folder, 'server.db'))
  packDatabases(folder)
  writeFileSync(join(folder, 'expected.json'), `${JSON.stringify(expected, null, 2)}\n`)
})
