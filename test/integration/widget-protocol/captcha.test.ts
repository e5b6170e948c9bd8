import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { readServerSettings } from '../../../src-server/settings'
import { feedbackServer } from '../../support/feedback'

/** Answers as hCaptcha does. It knows one secret, and takes each token that begins "good" once. */
async function captchaService() {
  const calls = []
  const service = createServer(async (request, response) => {
    const fields = Object.fromEntries(new URLSearchParams(await text(request)))
    const isNew = calls.every((call) => call.response !== fields.response)
    calls.push({ path: request.url, ...fields })
    if (fields.response === 'outage') return response.writeHead(502).end('Bad gateway')
    const isSolved = isNew && fields.response.startsWith('good')
    const codes =
      fields.secret === 'ours'
        ? isSolved
          ? []
          : ['invalid-input-response']
        : ['invalid-input-secret']
    response.end(JSON.stringify({ success: codes.length === 0, 'error-codes': codes }))
  })
  await once(service.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => service.close())
  return { calls, url: `http://127.0.0.1:${service.address().port}` }
}

async function guardedServer(secret) {
  const { calls, url } = await captchaService()
  const env = { HCAPTCHA_SITE_KEY: 'site', HCAPTCHA_SECRET: secret, HCAPTCHA_URL: url }
  const { ana } = await feedbackServer({ env })
  const submit = (token) =>
    ana.v1('POST', '/tickets', { ticket: { title: 'Dark mode' }, hcaptcha_token: token })
  return { ana, calls, submit }
}

test('a new ticket needs a solved captcha, and its retry does not', async () => {
  const { ana, calls, submit } = await guardedServer('ours')

  expect((await ana.request('GET', '/api/v2/me/profile')).body.hcaptcha_site_key).toBe('site')
  for (const token of [undefined, 'guess']) {
    expect(await submit(token)).toMatchObject({
      status: 422,
      body: { error: expect.stringContaining('captcha') },
    })
  }
  expect((await submit('good 1')).status).toBe(201)
  expect(calls.at(-1)).toEqual({
    path: '/siteverify',
    secret: 'ours',
    response: 'good 1',
    remoteip: '127.0.0.1',
  })

  const ticket = { id: randomUUID(), title: 'Help', hcaptcha_token: 'good 2' }
  expect([
    (await ana.own('POST', '', ticket)).status,
    (await ana.own('POST', '', ticket)).status,
  ]).toEqual([201, 200])
  expect((await submit('outage')).status).toBe(503)
  expect(calls.map(({ response }) => response)).toEqual(['guess', 'good 1', 'good 2', 'outage'])
})

test('a wrong secret is not blamed on the visitor', async () => {
  const { submit } = await guardedServer('mistyped')

  expect(await submit('good')).toMatchObject({
    status: 503,
    body: { error: expect.stringContaining('not your fault') },
  })
})

test('half a configuration names what is missing', () => {
  expect(() => readServerSettings({ HCAPTCHA_SITE_KEY: 'site' }, '')).toThrow(
    'HCAPTCHA_SECRET: required',
  )
})
