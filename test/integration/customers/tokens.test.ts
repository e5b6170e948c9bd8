import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SignJWT, UnsecuredJWT } from 'jose'
import { expect, test } from 'vitest'
import { SYSTEM } from '#shared/events/domain-event'
import { addPublicKey } from '../../../src-server/customers/company-keys'
import { readServerSettings } from '../../../src-server/settings'
import { testCli } from '../../support/cli'
import {
  contactCaller,
  customerServer,
  hostKeys,
  newKeyPair,
  signToken,
} from '../../support/customers'
import { temporaryDirectory } from '../../support/database'
import { addCompany, OWNER } from '../../support/server'

const ROOT = join(import.meta.dirname, '../../..')
const otherKeys = newKeyPair()

function fileWith(text) {
  const path = join(temporaryDirectory(), 'key.pem')
  writeFileSync(path, text)
  return path
}

test('a forged, stale or incomplete token is refused, and makes no contact', async () => {
  const server = await customerServer()
  const now = server.clock()
  const seconds = now / 1000
  const claims = { id: 'u1', iat: seconds, exp: seconds + 60 }
  const signed = (changes, options = {}) =>
    signToken({ ...claims, ...changes }, { now, ...options })
  const [header, , signature] = (await signed({})).split('.')
  const payload = Buffer.from(JSON.stringify({ ...claims, id: 'admin' })).toString('base64url')
  const tokens = {
    'another key': await signed({}, { keys: otherKeys }),
    'HS256 with the public key': await new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256' })
      .sign(Buffer.from(hostKeys.publicKey)),
    'another RSA algorithm': await signed({}, { alg: 'RS512' }),
    'alg none': new UnsecuredJWT(claims).encode(),
    'a changed payload': `${header}.${payload}.${signature}`,
    expired: await signed({ exp: seconds }),
    'no exp': await signed({ exp: undefined }),
    'exp as text': await signed({ exp: 'never' }),
    'no iat': await signed({ iat: undefined }),
    'a future iat': await signed({ iat: seconds + 61, exp: seconds + 600 }),
    'a future nbf': await signed({ nbf: seconds + 61 }),
    'no id': await signed({ id: undefined }),
    'a blank id': await signed({ id: ' ' }),
    'an id that has lost digits': await signed({ id: 2 ** 60 }),
    'no token at all': 'undefined',
  }

  for (const [name, token] of Object.entries(tokens)) {
    const { status, body } = await server.guest('ib_visitor_1', { token }).poll()
    expect([status, body.code], name).toEqual([401, 'invalid-token'])
  }
  expect(await server.contacts()).toEqual([])
})

test('a number is an id too, and the host app’s clock may be a minute ahead', async () => {
  const server = await customerServer()
  const early = server.clock() / 1000 + 60

  expect((await server.user(42, { iat: early, nbf: early }).poll()).status).toBe(200)
  expect((await server.user('42').poll()).status).toBe(200)

  expect(await server.contacts()).toMatchObject([{ externalId: '42' }])
})

test('a token that has been accepted still expires on time, and opens no other company', async () => {
  const server = await customerServer()
  const now = server.clock()
  const token = await signToken({ id: 'u1', exp: now / 1000 + 60 }, { now })
  server.clock.advance(1000)
  await addCompany(server.store, 'Globex')
  const poll = (slug = undefined) => contactCaller(server, { token, slug }).poll()
  expect((await poll()).status).toBe(200)

  expect((await poll('globex')).body.code).toBe('invalid-token')
  server.clock.advance(58_999)
  expect((await poll()).status).toBe(200)
  server.clock.advance(1)
  expect((await poll()).body.code).toBe('invalid-token')
})

test('a key opens only its own company, and the environment’s only the default one', async () => {
  const server = await customerServer()
  server.clock.advance(1000)
  await addPublicKey(await addCompany(server.store, 'Globex'), SYSTEM, otherKeys.publicKey)
  await server.broadcast('For Acme')
  const statusAt = async (slug, keys) => (await server.user('u1', {}, { slug, keys }).poll()).status

  expect(await statusAt(undefined, hostKeys)).toBe(200)
  expect(await statusAt('acme', hostKeys)).toBe(200)
  expect(await statusAt('acme', otherKeys)).toBe(401)
  expect(await statusAt('globex', otherKeys)).toBe(200)
  expect(await statusAt('globex', hostKeys)).toBe(401)
  for (const slug of ['platform', 'nobody', '%00']) expect(await statusAt(slug), slug).toBe(404)
  expect(await server.guest('ib_visitor_1').titles()).toEqual(['For Acme'])
  expect(await server.guest('ib_visitor_1', { slug: 'globex' }).titles()).toEqual([])
})

test('the environment gives a key as text, on one line, in base64 or in a file', () => {
  const { publicKey, privateKey } = hostKeys
  const keysFrom = (env) => readServerSettings(env, '').customers.defaultKeys

  for (const env of [
    { JWT_PUBLIC_KEY: publicKey },
    { JWT_PUBLIC_KEY: publicKey.replaceAll('\n', '\\n') },
    { JWT_PUBLIC_KEY_BASE64: btoa(publicKey) },
    { JWT_PUBLIC_KEY_FILE: fileWith(publicKey) },
  ]) {
    expect(keysFrom(env)).toEqual([publicKey])
  }
  for (const [name, value] of [
    ['JWT_PUBLIC_KEY', 'secret'],
    ['JWT_PUBLIC_KEY', newKeyPair(1024).publicKey],
    ['JWT_PUBLIC_KEY_BASE64', btoa(privateKey)],
    ['JWT_PUBLIC_KEY_FILE', fileWith('')],
  ]) {
    expect(() => keysFrom({ [name]: value })).toThrow(`${name}: invalid-public-key`)
  }
  const missing = { JWT_PUBLIC_KEY_FILE: join(temporaryDirectory(), 'missing.pem') }
  expect(() => keysFrom(missing)).toThrow('file-not-found')
})

test('keys are rotated from the command line while the server runs', async () => {
  const cli = await testCli()
  await cli.run('setup', '--name', 'Acme', '--email', OWNER)
  const server = { ...(await cli.serve()), clock: Date.now }
  const add = (text) => cli.run('public-key', 'add', fileWith(text))
  const poll = (keys) => contactCaller(server, { claims: { id: 'u1' }, keys }).poll()
  const statuses = async () => [(await poll(hostKeys)).status, (await poll(otherKeys)).status]
  expect((await poll(hostKeys)).body.detail).toContain('has no public key')

  const oldId = (await add(hostKeys.publicKey)).stdout.trim()
  const newId = (await add(otherKeys.publicKey)).stdout.trim()

  expect(await statuses()).toEqual([200, 200])
  expect(await add(hostKeys.publicKey)).toMatchObject({ code: 0, stdout: `${oldId}\n` })
  expect((await add(newKeyPair().publicKey)).stderr).toContain('already has 2 public keys')
  expect((await add(hostKeys.privateKey)).stderr).toContain('must be an RSA public key')

  await cli.run('public-key', 'remove', oldId)

  expect(await statuses()).toEqual([401, 200])
  expect((await cli.run('public-key', 'list')).stdout).toMatch(new RegExp(`^${newId}\t\\S+\n$`))
  expect((await cli.run('public-key', 'remove', oldId)).code).toBe(1)
})

test('the manual’s example signs a token that the server accepts', async () => {
  const server = await customerServer({ clock: Date.now })
  const [, example] = /```js\n(import .*?)```/s.exec(
    readFileSync(join(ROOT, 'docs/widget.md'), 'utf8'),
  )
  const input = example.replace(`'private.pem'`, JSON.stringify(fileWith(hostKeys.privateKey)))

  const printed = execFileSync(process.execPath, ['--input-type=module'], { input, cwd: ROOT })
  await contactCaller(server, { token: printed.toString().trim() }).poll()

  expect(await server.contactOf('user-42')).toMatchObject({ email: 'ana@example.com' })
})
