import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

export const KEY = 'key-of-the-imitation:fx'

/** "Translates" into capitals. Elements, entities and what is marked as not to translate stay. */
export const shout = (html) =>
  html.replace(/<span[^>]*translate="no">[^<]*|<[^>]*>|&#?\w+;|([^<&]+)/g, (all, words) =>
    words ? words.toUpperCase() : all,
  )

const refused = (status, message) => ({ status, body: { message, error: { message } } })

const DEEPL_LANGUAGES = [
  ['en', true, false],
  ['en-GB', false, true],
  ['en-US', false, true],
  ['de', true, true],
  ['pl', true, true],
].map(([lang, source, target]) => ({
  lang,
  name: lang,
  usable_as_source: source,
  usable_as_target: target,
}))

function deepl({ url, headers, sent }, state) {
  if (headers.authorization !== `DeepL-Auth-Key ${KEY}`) return refused(403, 'Forbidden')
  if (url.pathname === '/v3/languages') return { body: DEEPL_LANGUAGES }
  if (url.pathname === '/v2/usage') {
    return { body: { character_count: 180_118, character_limit: 1_250_000 } }
  }
  const form = new URLSearchParams(sent)
  const [texts, target] = [form.getAll('text'), form.get('target_lang')]
  if (Buffer.byteLength(sent) > 128 * 1024) return refused(413, 'Too large')
  const isValid = texts.length <= 50 && target !== 'en' && form.get('tag_handling') === 'html'
  if (url.pathname !== '/v2/translate' || !isValid) return refused(400, 'Bad request')
  const translations = state.translate({ texts, target, source: form.get('source_lang') })
  return {
    body: { translations: translations.map((text) => ({ text, detected_source_language: 'DE' })) },
  }
}

function google({ url, sent }, state) {
  if (url.searchParams.get('key') !== KEY) return refused(400, 'API key not valid.')
  if (url.pathname === '/language/translate/v2/languages') {
    const languages = ['en', 'de', 'pl'].map((language) => ({ language }))
    return { body: { data: { languages } } }
  }
  const { q: texts, target, source = null, format } = JSON.parse(sent)
  const isValid = texts.length <= 128 && Buffer.byteLength(sent) <= 100_000 && format === 'html'
  if (url.pathname !== '/language/translate/v2' || !isValid) return refused(400, 'Invalid Value')
  const translations = state.translate({ texts, target, source }).map((html) => ({
    translatedText: html.replaceAll("'", '&#39;'),
    ...(!source && { detectedSourceLanguage: 'de' }),
  }))
  return { body: { data: { translations } } }
}

/**
 * A local imitation of a provider. A test can queue `failures` as a status and a message, make it
 * wait for a `gate`, and change how it does `rewrite` a text. The test closes it.
 */
export async function imitate(kind) {
  const state = {
    calls: [],
    failures: [],
    gate: undefined,
    rewrite: shout,
    translate: (call) => (state.calls.push(call), call.texts.map(state.rewrite)),
  }
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://imitation')
    const asked = { url, headers: request.headers, sent: await text(request) }
    await state.gate
    const failure = url.pathname.endsWith('/languages') ? undefined : state.failures.shift()
    const { status = 200, body } = failure
      ? refused(...failure)
      : { deepl, google }[kind](asked, state)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return Object.assign(state, {
    close: () => server.close().closeAllConnections(),
    env: {
      TRANSLATION_PROVIDER: kind,
      TRANSLATION_API_KEY: KEY,
      TRANSLATION_URL: `http://127.0.0.1:${server.address().port}`,
    },
  })
}
