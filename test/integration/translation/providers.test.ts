import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { DAY } from '#shared/time/clock'
import { addCompany, requester, testServer } from '../../support/server'
import { imitate, KEY } from '../../support/translators'

async function signedIn(server, email = undefined) {
  const request = requester(server.url, (await server.signIn(email)).body.token)
  return {
    request,
    usage: async () => (await request('GET', '/api/v2/translation/usage')).body,
    async translate(text, more = {}) {
      const body = { texts: [{ text, format: 'markdown' }], target: 'en', ...more }
      return (await request('POST', '/api/v2/translation/texts', { body })).body
    },
  }
}

async function serverWith(kind, env = {}) {
  const provider = await imitate(kind)
  onTestFinished(provider.close)
  const server = await testServer({ env: { ...provider.env, ...env } })
  return { provider, server, ...(await signedIn(server)) }
}

describe.each([
  {
    kind: 'deepl',
    english: 'en-US',
    account: { used: 180_118, limit: 1_250_000 },
    busy: [429, 'Too many requests'],
    spent: [456, 'Quota exceeded'],
  },
  {
    kind: 'google',
    english: 'en',
    account: null,
    busy: [403, 'User Rate Limit Exceeded'],
    spent: [403, 'Daily Limit Exceeded'],
  },
])('$kind', ({ kind, english, account, busy, spent }) => {
  test('translates, names its languages and its quota, and stays within its limits', async () => {
    const { provider, translate, usage, request } = await serverWith(kind)

    expect(await translate("Wie geht's, **{{contact.name}}** & [Co](https://a.example)?")).toEqual({
      texts: ["WIE GEHT'S, **{{contact.name}}** & [CO](https://a.example)?"],
      source: 'de',
    })
    await translate('Hello', { source: 'en-GB', target: 'de-AT' })
    expect(provider.calls).toMatchObject([
      { source: null, target: english },
      { source: 'en', target: 'de' },
    ])
    expect((await request('GET', '/api/v2/translation/languages')).body.targets).toContain(english)
    expect(await usage()).toMatchObject({ account, failure: null })

    const long = Array.from(
      { length: 300 },
      (_, n) => `line ${n} ${'語'.repeat(n < 100 ? 250 : 0)}.`,
    )
    const { texts } = await translate(long.join('\n'))
    expect(texts).toEqual([long.join('\n').toUpperCase()])
    expect(await translate('語'.repeat(20_000))).toMatchObject({ code: 'translation-too-long' })
    expect(await translate('Hi', { target: 'tlh' })).toMatchObject({
      code: 'translation-unsupported',
    })
  })

  test('is asked again when it is busy, but not when its quota is spent', async () => {
    const { provider, translate, usage } = await serverWith(kind)

    provider.failures.push(spent)
    expect(await translate('one')).toMatchObject({ code: 'translation-quota-spent' })
    provider.failures.push(busy)
    expect(await translate('two')).toMatchObject({ texts: ['TWO'] })
    expect((await usage()).company.used).toBe(3)
  })

  test('a bad key and an outage are told apart, and the key is in no answer or log', async () => {
    const { provider, server, translate } = await serverWith(kind)
    const warn = vi.spyOn(server.store.log, 'warn')

    provider.failures.push([403, `No such key as ${KEY}`])
    const answers = [await translate('one')]
    provider.close()
    answers.push(await translate('two'))

    expect(answers).toMatchObject([
      { code: 'translation-key-refused' },
      { code: 'translation-unavailable' },
    ])
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('No such key as [redacted]'))
    expect(JSON.stringify([answers, warn.mock.calls])).not.toContain(KEY)
  })
})

test('each company has its own limit, which holds against a rush and renews monthly', async () => {
  const { server, provider, translate, usage } = await serverWith('google', {
    TRANSLATION_MONTHLY_LIMIT: '10',
  })
  await addCompany(server.store, 'Next', 'next@example.com')

  const answers = await Promise.all(['four', 'five', 'nine'].map((word) => translate(word)))

  expect(answers.flatMap(({ code }) => code ?? [])).toEqual(['translation-limit-reached'])
  expect(provider.calls).toHaveLength(2)
  expect((await usage()).company).toEqual({ used: 8, limit: 10 })
  expect((await (await signedIn(server, 'next@example.com')).usage()).company.used).toBe(0)
  server.clock.advance(31 * DAY)
  expect(await (await signedIn(server)).translate('four')).toMatchObject({ texts: ['FOUR'] })
})

test('a translation that lost a placeholder is refused, and the log has none of its words', async () => {
  const { provider, translate, request, usage } = await serverWith('deepl')
  provider.rewrite = () => 'Hello'

  expect(await translate('Servus {{contact.name}}')).toMatchObject({ code: 'translation-damaged' })

  const log = JSON.stringify((await request('GET', '/api/v2/activity')).body)
  expect(log).toContain('text.translated')
  expect(log).not.toContain('Servus')
  provider.failures.push([403, 'Forbidden'])
  expect(await usage()).toMatchObject({
    provider: 'DeepL',
    failure: { code: 'translation-key-refused' },
  })
})

test('a server without a provider says so', async () => {
  const { translate, usage } = await signedIn(await testServer())

  expect(await translate('Hallo')).toMatchObject({ code: 'translation-not-configured' })
  expect(await usage()).toMatchObject({ provider: null, account: null })
})
