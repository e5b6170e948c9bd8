import { expect, test } from 'vitest'
import { readSettings } from '../../../src-server/settings'
import { contactCaller, customerServer } from '../../support/customers'
import { SILENCE, testIpApi } from '../../support/outside-service'
import { browserOn, signedIn } from '../pages/support'

const ABROAD = { 'x-forwarded-for': '203.0.113.7', 'accept-language': 'fr-CH, it;q=0.5' }
const langOf = ({ html }) => /<html lang="([^"]*)"/.exec(html)[1]

async function locatingServer(env = {}) {
  const ipApi = await testIpApi()
  const server = await customerServer({ env: { ...ipApi.env, TRUST_PROXY: '127.0.0.1', ...env } })
  return { server, ipApi }
}

test('a page takes the cookie, then Accept-Language by weight, then the country', async () => {
  const { server, ipApi } = await locatingServer()
  const langFor = async (headers) =>
    langOf(await browserOn(server, { ...ABROAD, ...headers }).get('/roadmap'))
  const weighted = { 'accept-language': 'fr, de;q=0, en;q=0.3, pl-PL;q=0.8' }

  expect(await langFor(weighted)).toBe('pl-PL')
  expect(await langFor({ ...weighted, cookie: 'deskhand_language=uk' })).toBe('uk')
  expect(await langFor({ ...weighted, cookie: 'deskhand_language=%"<' })).toBe('pl-PL')
  expect(ipApi.requests).toEqual([])

  expect([await langFor(), await langFor()]).toEqual(['de', 'de'])
  expect(ipApi.requests).toHaveLength(1)
})

test('the operator maps countries, and a look-up that hangs leaves the default', async () => {
  const { server, ipApi } = await locatingServer({ COUNTRY_LANGUAGES: 'ch=de, DE = uk' })
  const widget = contactCaller(server, { claims: { id: 'u1' }, headers: ABROAD })
  const elsewhere = browserOn(server, { ...ABROAD, 'x-forwarded-for': '203.0.113.8' })

  ipApi.answers.push(SILENCE)
  expect(langOf(await elsewhere.get('/roadmap'))).toBe('en')
  expect((await widget.request('GET', '/api/v2/me/profile')).body.language).toBe('uk')
  expect(() => readSettings({ COUNTRY_LANGUAGES: 'Switzerland:de' })).toThrow(
    'COUNTRY_LANGUAGES: invalid-country-languages',
  )
})

test('the menu’s choice stays in the browser, and follows a contact who is signed in', async () => {
  const server = await customerServer()
  const visitor = browserOn(server, { 'accept-language': 'de' })
  const contact = await signedIn(server)
  const from = (referer) => ({ headers: { referer } })
  const onAnotherDevice = async () => langOf(await (await signedIn(server)).get('/help'))

  await visitor.get('/roadmap?lang=pl')
  await visitor.get('/roadmap?lang=fr')
  expect(langOf(await visitor.get('/help'))).toBe('pl')

  await contact.get('/help?lang=de', from('https://elsewhere.example/'))
  await contact.get('/help?lang=de', from(`${server.url}/roadmap?lang=de`))
  expect(await onAnotherDevice()).toBe('en')
  await contact.get('/help?lang=uk', from(`${server.url}/help?lang=de`))
  expect(await onAnotherDevice()).toBe('uk')
})

test('an error keeps its code, and is told in the saved language or else the accepted one', async () => {
  const server = await customerServer()
  const { token } = (await server.signIn()).body
  const headers = { 'accept-language': 'de-AT' }
  const refused = () =>
    server.request('PATCH', '/api/v2/profile', { token, headers, body: { phone: 'x' } })

  const german = await refused()
  await server.request('PUT', '/api/v2/profile/language', { token, body: { locale: 'uk' } })
  const ukrainian = await refused()

  expect([german.body.code, ukrainian.body.code]).toEqual(['invalid-phone', 'invalid-phone'])
  expect(german.headers.get('content-language')).toBe('de')
  expect(german.body.detail).toContain(' muss ')
  expect(ukrainian.body.detail).toMatch(/\p{sc=Cyrillic}/u)
})
