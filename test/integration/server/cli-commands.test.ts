import { expect, test } from 'vitest'
import { testCli } from '../../support/cli'
import { PASSWORD, requester } from '../../support/server'

const EMAIL = 'ana.silva@example.com'
const setUp = (cli, name) => cli.run('setup', '--name', name, '--email', EMAIL)
const failure = (text) => ({ code: 1, stdout: '', stderr: expect.stringContaining(text) })

test('setup and serve give a server that the owner signs in to, and that stops cleanly', async () => {
  const cli = await testCli()
  expect(await setUp(cli, 'Café Müller & Co.')).toMatchObject({
    code: 0,
    stdout: `Created Café Müller & Co. (cafe-muller-co). Sign in as ${EMAIL}.\n`,
  })

  const { url, stop } = await cli.serve()
  const body = { email: EMAIL, password: PASSWORD }
  const session = await requester(url)('POST', '/api/v2/sessions', { body })
  await requester(url, session.body.token)('GET', '/api/v2/tickets')
  const { code, stdout, stderr } = await stop()

  expect(session.body.user.name).toBe('Ana Silva')
  expect(code).toBe(0)
  expect(stdout).toMatch(/^listening on http:\/\/127\.0\.0\.1:[1-9]\d*\n$/)
  for (const secret of [PASSWORD, session.body.token]) expect(stderr).not.toContain(secret)
})

test('a key is printed alone, and is for the first company unless another is named', async () => {
  const cli = await testCli()
  await setUp(cli, 'Zenith')
  await setUp(cli, 'Acme')
  const { url } = await cli.serve()
  async function companyOfNewKey(...flags) {
    const { stdout } = await cli.run('api-key', 'create', ...flags)
    expect(stdout).toMatch(/^dhk_[\w-]{43}\n$/)
    const { body } = await requester(url, stdout.trim())('GET', '/api/v2/sync/head-start')
    return body.changes.find(({ entity }) => entity === 'company').row.slug
  }

  expect(await companyOfNewKey()).toBe('zenith')
  expect(await companyOfNewKey('--company', 'acme')).toBe('acme')
  for (const slug of ['nope', 'platform']) {
    const result = await cli.run('api-key', 'create', '--company', slug)
    expect(result).toEqual(failure(`There is no company "${slug}"`))
  }
})

test('a slug that is taken gets a number, and a name without Latin letters gets one too', async () => {
  const cli = await testCli()

  expect((await setUp(cli, 'Platform')).stdout).toContain('(platform-2)')
  expect((await setUp(cli, '田中商事')).stdout).toContain('(company)')
})

test("setup cannot take over an account without that account's password", async () => {
  const cli = await testCli()
  await setUp(cli, 'Acme')
  cli.env.DESKHAND_PASSWORD = 'something else'

  expect(await setUp(cli, 'Globex')).toEqual(failure('already has an account'))
})

test('before any setup, commands say what to do first', async () => {
  const cli = await testCli()

  expect(await cli.run('api-key', 'create')).toEqual(failure('deskhand setup'))
  expect(await cli.run('serve', '--port', '0')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('deskhand setup'),
  })
})

test('a port that is in use is named', async () => {
  const cli = await testCli()
  const { port } = new URL((await cli.serve()).url)

  expect(await cli.run('serve', '--port', port)).toEqual(failure(`127.0.0.1, port ${port}`))
})

test('TRUST_PROXY makes the server take client addresses from that proxy', async () => {
  const cli = await testCli({ TRUST_PROXY: '192.0.2.0/24, 127.0.0.1' })
  const { url, stop } = await cli.serve()

  await requester(url)('GET', '/api/v2/tickets', { headers: { 'x-forwarded-for': '198.51.100.7' } })

  expect((await stop()).stderr).toContain('"remoteAddress":"198.51.100.7"')
})
