import { expect, test } from 'vitest'
import { testServer } from '../../support/server'

const TICKETS = '/api/v2/tickets'

function expectProblem(answer, status, fields) {
  expect(answer).toMatchObject({ status, body: { type: 'about:blank', status, ...fields } })
  expect(answer.headers.get('content-type')).toMatch(/^application\/problem\+json/)
}

test('bad input gets a problem document that names each field', async () => {
  const server = await testServer()

  const answer = await server.request('POST', TICKETS, {
    body: { body: 'Hello', contact: { email: 'ana' } },
  })

  expectProblem(answer, 422, {
    title: 'Unprocessable Entity',
    detail: expect.stringMatching(/^title is required\. contact\.email must be/),
    errors: [
      { field: 'title', code: 'required', detail: 'title is required.' },
      { field: 'contact.email', code: 'invalid-email' },
    ],
  })
})

test('a bad or unknown query parameter is named', async () => {
  const server = await testServer()

  for (const query of ['limit=0', 'limit=201', 'limit=x', 'cursor=-1', 'status=open', 'page=2']) {
    const answer = await server.request('GET', `${TICKETS}?${query}`)
    expectProblem(answer, 422, { errors: [{ field: query.split('=')[0] }] })
  }
})

test('a note cannot come from the contact', async () => {
  const server = await testServer()
  const body = { body: 'Psst', author: 'contact', internal: true }

  const answer = await server.request('POST', `${TICKETS}/1/messages`, { body })

  expectProblem(answer, 422, { errors: [{ field: 'internal' }] })
})

test.each([
  ['malformed JSON', 400, { raw: '{"title":' }],
  ['an empty body', 400, { raw: '' }],
  ['JSON that is no object', 422, { raw: '[]' }],
  ['no body', 422, {}],
  ['another media type', 415, { raw: '<a/>', headers: { 'content-type': 'application/xml' } }],
])('%s is answered with %i', async (_name, status, options) => {
  const server = await testServer()

  expectProblem(await server.request('POST', TICKETS, options), status)
})

test('whatever names no ticket is not found', async () => {
  const server = await testServer()

  for (const name of ['7', '9'.repeat(15), '9'.repeat(30), crypto.randomUUID(), 'x', '%00']) {
    const reading = await server.request('GET', `${TICKETS}/${name}`)
    expectProblem(reading, 404, { code: 'ticket-not-found' })
    expectProblem(await server.customerWrites({ id: name }, 'Hi'), 404)
  }
})

test('an unknown route and an unreadable address get problem documents too', async () => {
  const server = await testServer()

  expectProblem(await server.request('GET', '/api/v2/nothing'), 404, { code: 'no-such-route' })
  expectProblem(await server.request('GET', `${TICKETS}/%zz`), 400, { code: 'malformed-request' })
})

test("a failure of the server's own points to its log and gives nothing away", async () => {
  const server = await testServer()
  await server.store.acrossCompanies.schema.dropTable('tickets').execute()

  const answer = await server.request('GET', TICKETS)

  expectProblem(answer, 500, { code: 'server-failure' })
  expect(JSON.stringify(answer.body)).not.toContain('tickets')
})
