import { expect, test } from 'vitest'
import { customerServer } from '../../support/customers'
import { postNotice, putContact } from '../notices/support'
import { mailAfter } from '../pages/support'
import { reword } from './support'

const shipped = { key: 'ticket_shipped', params: { name: 'ola *', count: 2, unused: true } }

async function shop() {
  const server = await customerServer()
  await reword(server, {
    en: {
      'ticket_shipped.title': 'A parcel is on its way | {count} parcels are on their way',
      'ticket_shipped.body': 'Thank you, {Name}',
      'Your export is ready.': 'Your export is ready.\nIt stays for a week.',
    },
    fr: { 'ticket_shipped.title': '{count} colis en route' },
  })
  await putContact(server, 'u1', { email: 'ola@example.com', locale: 'fr-CA' })
  return { server, latest: async () => (await server.user('u1').list()).data[0] }
}

test('a notice under an own key is mailed and read in the reader’s language', async () => {
  const { server, latest } = await shop()
  const notice = { ...shipped, email: true, action_url: 'https://acme.example' }
  const post = () => postNotice(server, notice, { headers: { 'idempotency-key': 'one' } })

  const { result, mail } = await mailAfter(server, post)

  expect([result.status, result.body.key]).toEqual([201, 'ticket_shipped'])
  expect(result.body.params).toEqual({ name: 'ola *', count: 2 })
  expect((await post()).status).toBe(200)
  expect(mail.subject).toBe('2 colis en route')
  expect(await latest()).toMatchObject({
    locale: 'fr',
    title: '2 colis en route',
    body: 'Thank you, Ola \\*',
  })
  await putContact(server, 'u1', { locale: 'ja' })
  expect(await latest()).toMatchObject({ locale: 'en', title: '2 parcels are on their way' })
})

test('a sent notice follows a rewording, and keeps its text where it no longer can', async () => {
  const { server, latest } = await shop()
  await postNotice(server, shipped)

  await reword(server, { fr: { 'ticket_shipped.title': 'En route : {count}' } })
  expect((await latest()).title).toBe('En route : 2')
  await reword(server, { fr: { 'ticket_shipped.title': 'En route avec {carrier}' } })
  expect((await latest()).title).toBe('2 colis en route')
  await server.company.db.deleteFrom('phrases').execute()
  expect((await latest()).title).toBe('2 colis en route')
})

test('a single message is the title, and also the body if it is more than a line', async () => {
  const { server, latest } = await shop()
  await postNotice(server, { key: 'Your export is ready.', params: undefined })
  expect(await latest()).toMatchObject({
    title: 'Your export is ready. It stays for a week.',
    body: 'Your export is ready.\nIt stays for a week.',
  })
})

test('a key or a parameter that does not fit is refused by name', async () => {
  const { server } = await shop()
  const problem = async (fields) =>
    (await postNotice(server, { ...shipped, ...fields })).body.errors[0]

  for (const key of ['ticket_lost', 'widget.tabs.updates', 'a\0']) {
    expect(await problem({ key })).toMatchObject({ code: 'unknown-notice', field: 'key' })
  }
  expect(await problem({ params: { count: 1, name: null } })).toMatchObject({
    code: 'missing-parameter',
    params: { name: 'name' },
  })
  expect(await problem({ params: { count: 'two', name: 'Ola' } })).toMatchObject({
    field: 'params.count',
  })
  expect(await problem({ params: { count: 2, name: {} } })).toMatchObject({ field: 'params.name' })
})
