import { expect, test } from 'vitest'
import { problemsFrom, syncInTurn, twoConsoles } from '../../support/console'
import { customerServer } from '../../support/customers'
import { addCompany, testServer } from '../../support/server'
import { postNotice, putContact } from '../notices/support'
import { browserOn, ESCAPED, LIVE_MARKUP, mailAfter, MARKUP, signedIn } from '../pages/support'
import { published, reword } from './support'

const list = (desk, filter) =>
  desk.query('wording.list', { language: 'de', scope: 'all', search: '', page: 1, ...filter })

test('an override that is written offline is published, and a reset takes it back', async () => {
  const { server, marta, omar } = await twoConsoles()
  const name = { language: 'de', key: 'mail.footer' }
  const before = await published(server, 'versions.json')
  const bundled = (await published(server, 'de.json'))[name.key]
  await marta.goOffline()
  expect(
    await problemsFrom(marta.add('wording.write', { ...name, text: '{firma}' })),
  ).toMatchObject([{ code: 'unknown-placeholder', field: 'text' }])
  await marta.add('wording.write', { ...name, text: 'Grüße von {company}' })
  server.clock.advance(1000)
  await marta.goOnline()
  await syncInTurn(marta, omar)

  expect((await list(omar, { search: 'sent BY' })).entries).toMatchObject([
    { text: 'Grüße von {company}', original: { text: bundled }, placeholders: ['company'] },
  ])
  const after = await published(server, 'versions.json')
  expect(after.en).toEqual(before.en)
  expect(after.de.hash).not.toBe(before.de.hash)
  expect(Date.parse(after.de.last_updated)).toBe(server.clock())
  expect((await published(server, 'de.json'))[name.key]).toBe('Grüße von {company}')

  await omar.add('wording.remove', name)
  await syncInTurn(omar, marta)
  expect((await published(server, 'versions.json')).de.hash).not.toBe(after.de.hash)
  expect((await published(server, 'de.json'))[name.key]).toBe(bundled)
  expect((await list(marta, { scope: 'changed' })).total).toBe(0)
})

test('a translation of an own key may use only the parameters of its original', async () => {
  const { marta } = await twoConsoles()
  const write = (language, key, text) => marta.add('wording.write', { language, key, text })
  await write('en', 'sent.title', 'Order {number}')
  expect((await list(marta, { scope: 'own' })).entries[1]).toMatchObject({
    key: 'sent.body',
    original: null,
  })
  await write('en', 'sent.body', 'Hello {name}')

  expect(await problemsFrom(write('fr', 'sent.title', 'Commande {numero}'))).toMatchObject([
    { code: 'unknown-placeholder', params: { name: '{numero}' } },
  ])
  await write('fr', 'sent.title', '{Name}, commande {number}')
  expect((await list(marta, { language: 'fr' })).entries).toMatchObject([
    { key: 'sent.title', placeholders: ['number', 'name'] },
    { key: 'sent.body', text: null, original: { language: 'en', text: 'Hello {name}' } },
  ])
})

test('the published files are those of one company, open to any page, and hold no console text', async () => {
  const server = await testServer()
  server.clock.advance(1)
  const company = await addCompany(server.store, 'Other')
  const own = { 'widget.tabs.updates': 'News', 'Hello there.': 'Hello' }
  const saving = await reword({ company }, { en: own, fr: { 'Hello there.': 'Salut', bad: '{' } })
  expect(saving).toMatchObject({ saved: 3, refused: [{ message: { key: 'bad' } }] })
  expect(await reword({ company }, { en: own })).toMatchObject({ saved: 0, unchanged: 2 })

  const other = (name) => published(server, name, '/c/other')
  expect(await other('en.json')).toMatchObject({ ...own, 'widget.tabs.suggest': 'Suggest' })
  expect(await other('en.json?only=overrides')).toEqual({ 'widget.tabs.updates': 'News' })
  expect(await other('fr.json')).toEqual({ 'Hello there.': 'Salut' })
  expect(await other('versions.json')).toHaveProperty('fr.hash')
  const usual = await published(server, 'en.json')
  expect(usual['widget.tabs.updates']).toBe('Updates')
  expect(Object.keys(usual)).not.toContain('notices.ticket_assigned.title')
  expect(await published(server, 'fr.json')).toMatchObject({ status: 404 })
  expect(await published(server, 'versions.json', '/c/nobody')).toMatchObject({ status: 404 })

  const { headers } = await server.request('GET', '/locales/versions.json')
  expect(headers.get('access-control-allow-origin')).toBe('*')
  const again = { headers: { 'if-none-match': headers.get('etag') } }
  expect((await server.request('GET', '/locales/versions.json', again)).status).toBe(304)
})

test('overrides win on the pages, in mail, in notices and on the bell, and stay text', async () => {
  const server = await customerServer()
  const bell = "`$'\" ${'{'}x{'}'} {count}"
  await reword(server, {
    en: { 'pages.roadmap.empty': MARKUP, 'mail.signIn.text': '*Welcome* <b>' },
    de: {
      'portal.list.title': 'Ihre Anliegen',
      'notices.payment_failed.body': 'Offen: {amount}',
      'mail.footer': 'Grüße von {company}',
      'widget.bell.unread': bell,
    },
  })

  const { html } = await browserOn(server).get('/roadmap')
  expect([html.includes(ESCAPED), LIVE_MARKUP.test(html)]).toEqual([true, false])
  const signIn = () => browserOn(server).post('/help/sign-in', { email: 'ana@example.com' })
  expect((await mailAfter(server, signIn)).mail.html).toContain('*Welcome* &lt;b&gt;')

  await putContact(server, 'u1', { email: 'ola@example.com', locale: 'de-AT' })
  expect((await (await signedIn(server)).get('/help')).text).toContain('Ihre Anliegen')
  const notice = { email: true, action_url: 'https://acme.example' }
  const { mail } = await mailAfter(server, () => postNotice(server, notice))
  expect(mail.text).toMatch(/Offen: €49.*Grüße von Acme/s)
  expect((await server.user('u1').list()).data).toMatchObject([{ preview: 'Offen: €49' }])

  const script = await (await fetch(`${server.url}/script.js`)).text()
  expect(script).not.toContain('BELLS')
  expect(script).toContain('unread:`\\`\\$\'\\" \\${x} {count}`')
})
