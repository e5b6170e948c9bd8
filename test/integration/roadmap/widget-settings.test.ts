import { expect, test } from 'vitest'
import { addCompany, addMember, testServer } from '../../support/server'
import { problemsFrom, syncInTurn, testConsole, twoConsoles } from '../../support/console'
import { contactCaller, customerServer, hostKeys, newKeyPair } from '../../support/customers'

const addKey = (desk, pem) => desk.command('widget.addKey', { pem })

test('a key that one console adds verifies tokens, is listed offline in another, and can be removed', async () => {
  const { server, marta, omar } = await twoConsoles()
  const pollStatus = async () =>
    (await contactCaller(server, { claims: { id: 'u1' } }).poll()).status

  await addKey(marta, hostKeys.publicKey)
  const [{ id }] = await marta.query('widget.keys')
  expect(await pollStatus()).toBe(200)
  await omar.sync()
  await omar.goOffline()
  expect(await omar.query('widget.keys')).toMatchObject([{ id, pem: hostKeys.publicKey }])
  expect(await problemsFrom(omar.command('widget.removeKey', { id }))).toMatchObject([
    { code: 'needs-connection' },
  ])

  await omar.goOnline()
  await omar.command('widget.removeKey', { id })
  await syncInTurn(marta)
  expect([await omar.query('widget.keys'), await marta.query('widget.keys')]).toEqual([[], []])
  expect(await pollStatus()).toBe(401)
})

test('a third key, a private key, other text and a member without the right are refused', async () => {
  const server = await testServer()
  const marta = await testConsole(server)
  const lena = await testConsole(server, await addMember(server.store, server.company, 'Lena', []))
  const invalid = [{ code: 'invalid-public-key', field: 'pem' }]

  expect(await problemsFrom(addKey(lena, hostKeys.publicKey))).toMatchObject([
    { code: 'forbidden' },
  ])
  expect(await problemsFrom(addKey(marta, 'ssh-rsa AAAA'))).toMatchObject(invalid)
  for (const { publicKey } of [hostKeys, newKeyPair(), hostKeys]) await addKey(marta, publicKey)
  expect(await problemsFrom(addKey(marta, newKeyPair().publicKey))).toMatchObject([
    { code: 'too-many-public-keys' },
  ])
  await marta.goOffline()
  expect(await problemsFrom(addKey(marta, hostKeys.privateKey))).toMatchObject(invalid)
  expect(await marta.query('widget.keys')).toHaveLength(2)
})

test('addresses come from the console’s own until the server names one, which is remembered', async () => {
  const env = { PUBLIC_URL: 'https://desk.example/', ANNOUNCEMENTS_PUBLICLY_ACCESSIBLE: 'true' }
  const server = await customerServer({ env })
  await addCompany(server.store, 'Birch', 'ivo@example.com')
  const marta = await testConsole(server)
  const ivo = await testConsole(server, { email: 'ivo@example.com' })
  expect(await marta.command('widget.site')).toEqual({
    url: `${marta.network.url}/c/acme`,
    hosting: null,
  })

  await marta.command('widget.checkSite')
  await marta.goOffline()
  marta.restart()

  expect(await marta.command('widget.site')).toMatchObject({
    url: 'https://desk.example/c/acme',
    hosting: { extra_public_keys: 1, changelog_always_public: true },
  })
  expect(await ivo.command('widget.checkSite')).toMatchObject({
    url: 'https://desk.example/c/birch',
    hosting: { extra_public_keys: 0, changelog_always_public: false },
  })
})
