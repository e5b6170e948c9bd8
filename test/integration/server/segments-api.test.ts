import { expect, test } from 'vitest'
import { testServer } from '../../support/server'

test('a host app defines a segment, adds to it, and can then use it', async () => {
  const { request } = await testServer()
  const define = (body) => request('PUT', '/api/v2/segments/Plan', { body })
  const subscribe = (plan) => request('PUT', '/api/v2/contacts/1', { body: { segments: { plan } } })

  expect((await subscribe('pro')).body.code).toBe('unknown-segment')
  expect((await define({ values: ['free', 'pro', 'pro'] })).status).toBe(201)
  expect([(await subscribe('pro')).status, (await subscribe('team')).status]).toEqual([201, 422])
  expect((await define({ values: ['team'], allow_new_values: true })).status).toBe(200)

  expect((await request('GET', '/api/v2/segments')).body.data).toEqual([
    { identifier: 'plan', values: ['free', 'pro', 'team'], allow_new_values: true },
  ])
})
