import { expect, onTestFinished, test } from 'vitest'
import { createApi } from '../../../src-server/http/api'
import { customerRoutes } from '../../../src-server/http/openapi/customer-routes'
import { describeRoute } from '../../../src-server/http/openapi/describe-route'
import { problemDocument } from '../../../src-server/http/openapi/failures'
import { staffRoutes } from '../../../src-server/http/openapi/staff-routes'
import { requester, testServer } from '../../support/server'

async function describedServer(env) {
  const server = await testServer({ env })
  const api = await createApi(server.store)
  onTestFinished(() => api.close())
  return { ...server, api }
}

test('the document has every route once, with its input, credentials and errors', async () => {
  const { api, request } = await describedServer({ API_DEPRECATIONS: 'v1 since=2026-06-30' })

  const { body: document } = await request('GET', '/api/v2/openapi.json', { token: null })

  const ids = Object.values(document.paths).flatMap((path) =>
    Object.values(path).flatMap(({ operationId }) => operationId ?? []),
  )
  expect(new Set(ids).size).toBe(api.apiRoutes.length)
  const names = api.apiRoutes.map(({ name }) => name)
  expect(names).toEqual(expect.arrayContaining(Object.keys({ ...staffRoutes, ...customerRoutes })))
  for (const { name, side, config } of api.apiRoutes) {
    expect(side === 'customer', name).toBe(/^contact(-|$)/.test(config.permission))
  }
  for (const [, kind, name] of JSON.stringify(document).matchAll(
    /"\$ref":"#\/(?:components\/)?([^/"]+)\/([^"]+)"/g,
  )) {
    expect(document.components[kind]?.[name], name).toBeDefined()
  }
  const { post } = document.paths['/api/v2/tickets']
  expect(post.requestBody.content['application/json'].schema.required).toEqual([
    'title',
    'body',
    'contact',
  ])
  expect(
    document.paths['/api/v1/tickets'].get.parameters.filter(({ required }) => required),
  ).toEqual([])
  expect(post.security).toEqual([{ apiKey: [] }, { userToken: [] }])
  expect(Object.keys(post.responses)).toEqual(['201', 'default'])
  expect([post.deprecated, document.paths['/api/v1/state'].get.deprecated]).toEqual([
    undefined,
    true,
  ])
})

test('real answers have the described statuses and fields, and no others', async () => {
  const { api, key } = await describedServer()
  const answers = []
  api.addHook('preSerialization', async ({ method, routeOptions }, { statusCode }, body) => {
    answers.push({ name: `${method} ${routeOptions.url}`, statusCode, body })
  })
  const request = requester(await api.listen({ host: '127.0.0.1', port: 0 }), key)
  const staff = async (method, path, body) =>
    (await request(method, `/api/v2/${path}`, { body })).body
  const headers = { 'x-ideabug-anon-id': 'ib_visitor_1' }
  const visit = (method, path, body) =>
    request(method, `/api/${path}`, { body, headers, token: null })

  await visit('POST', 'v1/identity')
  await visit('POST', 'v1/tickets', { ticket: { title: 'Dark mode', description: 'Please.' } })
  await visit('POST', 'v1/tickets/1/vote')
  await staff('POST', 'tickets/1/messages', { body: 'Noted.', author: 'agent' })
  const { contact } = await staff('GET', 'tickets/1')
  const words = { title: 'Hello', body: 'Welcome.' }
  await staff('POST', 'notices', { contact: { id: contact.id }, key: 'general', params: words })
  await staff('POST', 'broadcasts', { title: { en: words.title }, body: { en: words.body } })
  await staff('PUT', 'segments/plan', { values: ['pro'] })
  await staff('PUT', 'contacts/u1', { name: 'Ana', segments: { plan: 'pro' } })
  await visit('POST', 'v2/me/tickets', { title: 'Invoice', body: 'Where is it?' })
  for (const path of ['tickets', 'segments', 'mail', 'widget']) await staff('GET', path)
  for (const path of ['announcements', 'roadmap']) await visit('GET', `v1/${path}`)
  for (const path of ['profile', 'tickets', 'notifications', 'notifications/recent'])
    await visit('GET', `v2/me/${path}`)

  expect(answers).toHaveLength(20)
  for (const { name, statusCode, body } of answers) {
    const { answer, statuses = [200] } = describeRoute(
      api.apiRoutes.find((route) => route.name === name),
    )
    expect(statuses, name).toContain(statusCode)
    expect(answer.parse(body), name).toEqual(body)
  }
  const refused = await staff('POST', 'tickets', {})
  expect(problemDocument.parse(refused)).toEqual(refused)
})
