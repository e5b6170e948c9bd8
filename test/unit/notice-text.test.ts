import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bundledMessages, createTranslator } from '#shared/i18n/translate'
import { noticeWording } from '#shared/notifications/notice-text'

// The catalogs are complete, so a gap has to be made.
vi.mock('../../resources/locales/de/app.json?raw', () => ({ default: '{}' }))

const LOCALES = join(import.meta.dirname, '../../resources/locales')
const wording = (key, params, locale = 'en') =>
  noticeWording({ key, params, actionUrl: null }, locale)

test.each([
  ['en', 'day days days days'],
  ['de-AT', 'Tag Tagen Tagen Tagen'],
  ['pl', 'dzień dni dni dni'],
  ['uk', 'день дні днів день'],
])('1, 2, 5 and 21 days read correctly in %s', (locale, words) => {
  const titles = [1, 2, 5, 21].map((days) => wording('trial_ending', { days }, locale).title)
  expect(titles.map((title) => title.split(' ').at(-1)).join(' ')).toBe(words)
})

test('a language without a catalog, and a message that one lacks, fall back to English', () => {
  expect(wording('payment_failed', { amount: '¥5' }, 'ja')).toMatchObject({
    locale: 'en',
    title: 'Your payment failed',
  })
  // Every bundled catalog is complete, so this one is given a gap.
  const german = bundledMessages('de', 'app')
  const kept = german.get('app.cancel')
  onTestFinished(() => void german.set('app.cancel', kept))
  german.delete('app.cancel')
  expect(createTranslator('de')('app.cancel')).toBe('Cancel')
})

test('a key from a newer server is not shown raw', () => {
  expect(wording('mentioned', {}).title).toBe('New notification')
})

test('each translation has the keys and the placeholders of the English text', () => {
  const outline = (language, file) =>
    JSON.parse(readFileSync(join(LOCALES, language, file), 'utf8'), (_key, value) =>
      typeof value === 'string' ? new Set(value.match(/\{\w+\}/g)) : value,
    )
  for (const language of ['de', 'pl', 'uk']) {
    for (const file of readdirSync(join(LOCALES, language))) {
      expect(outline(language, file)).toEqual(outline('en', file))
    }
  }
})

test('a parameter stays text in the Markdown body', async () => {
  const markdown = new MarkdownIt({ html: true })
  const pieces = [
    ...'\\`*_[]()<>&~|#+-=:!.{}@$ \t\n\n1a',
    '1. ',
    '&amp;',
    '<b>',
    '---',
    '    ',
    'https://a.example/',
  ]
  const words = (text) => text.split(/\s+/).filter(Boolean)

  const property = fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (body) => {
    const tokens = markdown
      .parse(wording('general', { title: 'x', body }).body, {})
      .flatMap((token) => token.children ?? [token])
    expect(
      tokens.filter(({ type }) => !/^(paragraph_|text$|softbreak$|hardbreak$)/.test(type)),
    ).toEqual([])
    const shown = tokens.map(({ type, content }) => (type === 'text' ? content : ' ')).join('')
    expect(words(shown)).toEqual(words(body))
  })

  await fc.assert(property, { seed: 1, numRuns: 2000 })
  expect(wording('payment_succeeded', { amount: '€49.00' }).body).toContain('of €49.00. Thank you.')
})
