import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testCli } from '../../support/cli'
import { temporaryDirectory } from '../../support/database'

const SETUP = 'setup --name Acme --email ana@example.com'

test.each(['', 'serve', 'setup', 'api-key create'])(
  '"deskhand %s --help" explains itself and touches no data',
  async (command) => {
    const cli = await testCli()

    const result = await cli.run(...`${command} --help`.trim().split(' '))

    expect(result).toMatchObject({ code: 0, stderr: '' })
    expect(result.stdout).toContain(`Usage: deskhand ${command}`)
    expect(result.stdout).toContain('--data <dir>')
    expect(readdirSync(cli.directory)).toEqual([])
  },
)

test.each([
  ['PORT must be a port number', 'serve', { PORT: '70000' }],
  ['LOG_LEVEL must be one of', 'serve', { LOG_LEVEL: 'loud' }],
  ['DATABASE_URL must begin with postgres://', 'serve', { DATABASE_URL: 'mysql://localhost' }],
  ['TRUST_PROXY is not valid', 'serve', { TRUST_PROXY: '127.0.0.1, yes' }],
  ['--port must be a port number', 'serve --port http', {}],
  ['--host is required', 'serve --port 0 --host ', {}],
  ['--email must be an email address', 'setup --name Acme --email ana', {}],
  ["'--email <address>' not specified", 'setup --name Acme', {}],
  ['Set DESKHAND_PASSWORD', SETUP, { DESKHAND_PASSWORD: '' }],
  ['password is too short', SETUP, { DESKHAND_PASSWORD: 'short' }],
  ['there is no command "sevre"', 'sevre', {}],
])('a mistake is answered with "%s"', async (message, command, variables) => {
  const cli = await testCli(variables)

  expect(await cli.run(...command.split(' '))).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('--data wins over DESKHAND_DATA, before or after the command', async () => {
  const cli = await testCli({ DATABASE_URL: undefined })
  const data = temporaryDirectory()

  await cli.run(...SETUP.split(' '), '--data', data)

  expect((await cli.run('--data', data, 'api-key', 'create')).code).toBe(0)
  expect((await cli.run('--data', data)).stdout).toBe(`console ${data}`)
  expect(readdirSync(cli.directory)).toEqual([])
})

test('a data folder that cannot be used is named', async () => {
  const cli = await testCli({ DATABASE_URL: undefined })
  const file = join(cli.directory, 'notes.txt')
  writeFileSync(file, '')

  const { code, stderr } = await cli.run('api-key', 'create', '--data', file)

  expect(code).toBe(1)
  expect(stderr).toContain(`The database at ${file}`)
})
