import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { chooseLanguage, languages } from '../../src-widget/languages'
import { describeError, problemIn } from '../../src-widget/panel/problem'
import { createText } from '../../src-widget/panel/text'

const catalogOf = (language) =>
  JSON.parse(
    readFileSync(
      new URL(`../../resources/locales/${language}/widget.json`, import.meta.url),
      'utf8',
    ),
  )

const textIn = (language) => createText(language, catalogOf(language))

/** The same tree, with each message replaced by the names of its parameters. */
function shapeOf(tree) {
  if (typeof tree === 'string') return [...new Set(tree.match(/\{\w+\}/g))].sort()
  return Object.fromEntries(Object.entries(tree).map(([name, value]) => [name, shapeOf(value)]))
}

test.each(languages.slice(1))('%s has the messages and parameters that English has', (language) => {
  expect(shapeOf(catalogOf(language))).toEqual(shapeOf(catalogOf('en')))
})

test('the first locale that has a catalog is chosen, and keeps its region for dates', () => {
  expect(chooseLanguage(['fr-FR', 'de-AT', 'en'])).toEqual({ language: 'de', locale: 'de-AT' })
  expect(chooseLanguage(['ja'])).toEqual({ language: 'en', locale: 'en' })
})

test.each([
  ['en', ['1 vote', '2 votes', '5 votes', '21 votes']],
  ['pl', ['1 głos', '2 głosy', '5 głosów', '21 głosów']],
  ['uk', ['1 голос', '2 голоси', '5 голосів', '21 голос']],
])('1, 2, 5 and 21 votes read correctly in %s', (language, expected) => {
  const { t } = textIn(language)
  const said = [1, 2, 5, 21].map((count) => t('roadmap.vote', { title: 'A', count }))
  expect(said.map((sentence) => sentence.split(', ')[1])).toEqual(expected)
})

test('a title that looks like a parameter or a plural stays as it is', () => {
  expect(textIn('en').t('roadmap.vote', { title: '{count} | $&', count: 1200 })).toBe(
    'Vote for {count} | $&, 1,200 votes',
  )
})

test('an error is described by its code, else by its status, and never in the server’s words', async () => {
  const describe = async (body, init) =>
    describeError(textIn('de'), await problemIn(new Response(body, init)))
  const tooLong = { code: 'too-long', detail: 'English', errors: [{ params: { limit: 100_000 } }] }

  expect(await describe(JSON.stringify(tooLong), { status: 422 })).toContain('100.000 Zeichen')
  expect(
    await describe('{"error":"Slow down"}', { status: 429, headers: { 'retry-after': '540' } }),
  ).toContain('in 9 Minuten')
  expect(await describe('<h1>Bad gateway</h1>', { status: 502 })).toContain('Bei uns')
  expect(describeError(textIn('de'), new TypeError('Failed to fetch'))).toContain('Verbindung')
})
