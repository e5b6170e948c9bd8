import { expect, test } from 'vitest'
import { renderMessage } from '#shared/i18n/render-message'
import { bundledText } from '#shared/wording/bundled-text'
import { checkPhrase } from '#shared/wording/check-phrase'
import { phrasesOfNew } from '#shared/wording/new-notice'
import { renderOwn } from '#shared/wording/render-own'
import { rewordable, rewordableLanguages } from '#shared/wording/rewordable'
import { normalizeMessage } from '#shared/wording/syntax'
import { sampleCounts } from '../../src-renderer/features/wording/sample-counts'
import { createText } from '../../src-widget/panel/text'
import { refusalOf as problemsOf } from '../support/rule-bench'

const refusalOf = (action) => problemsOf(action)[0]

test.each([
  ['Sent by {company', { code: 'message-syntax', params: { excerpt: 'Sent by {company' } }],
  ['Write to help@acme.example', { code: 'message-syntax' }],
  ['See @:mail.action', { code: 'message-syntax' }],
  ['Sent by {', { code: 'message-syntax' }],
  ['Sent by {0}', { code: 'message-syntax' }],
  ['Sent by {compnay}', { code: 'unknown-placeholder', params: { name: '{compnay}' } }],
  ['Acme | Support', { code: 'message-not-plural' }],
  [' ', { code: 'required' }],
])('the override "%s" is refused with the reason', (text, problem) => {
  const check = () => checkPhrase({ language: 'en', key: 'mail.footer', text })
  expect(refusalOf(check)).toMatchObject({ ...problem, field: 'text' })
})

test('an override needs a language in which customers are addressed, and an own key does not', () => {
  const inFrench = (key) => checkPhrase({ language: 'fr_ca', key, text: 'Salut' })
  expect(refusalOf(() => inFrench('mail.action'))).toMatchObject({ field: 'language' })
  expect(inFrench('Hello there.')).toMatchObject({ language: 'fr-CA', isOverride: false })
})

test.each(rewordableLanguages)(
  'every bundled text in %s can be the start of an override',
  (language) => {
    for (const key of rewordable.keys()) {
      expect(checkPhrase({ language, key, text: bundledText(language, key) }).isOverride).toBe(true)
    }
  },
)

test.each([
  ['en', "help{'@'}acme.example {'{'}{ title }{'}'} a{' | '}b {'\\\\'} $& {'\\''}"],
  ['en', 'No votes|One vote|{count} votes for {title}'],
  ['en', "{''} | {count} votes"],
  ['pl', '{count} głos | {count} głosy | {count} głosów'],
  ['uk', 'один | багато'],
])('the widget renders an override as vue-i18n does: %s, %s', (language, source) => {
  const { t } = createText(language, {}, { 'widget.roadmap.vote': normalizeMessage(source) })
  for (const count of [0, 1, 2, 5, 21]) {
    const params = { count, title: '{count}' }
    expect(t('roadmap.vote', params)).toBe(renderMessage(language, source, params))
  }
})

test.each([
  ['en', '[0] None | [1] One | [2,*] {count} files', ['None', 'One', '2 files', '5 files']],
  ['en', '[*,1] Few | [5] Five', ['Few', 'Few', 'Five', 'Five']],
  ['cs', 'soubor | soubory | zlomek | souborů', ['souborů', 'soubor', 'soubory', 'souborů']],
  ['en', '[1] is a footnote', Array(4).fill('[1] is a footnote')],
])(
  'an own key chooses its form by range, else by the language: %s, %s',
  (language, source, said) => {
    expect([0, 1, 2, 5].map((count) => renderOwn(language, source, { count }))).toEqual(said)
  },
)

test('an own key shows a parameter in the casing of its placeholder, and needs them all', () => {
  expect(renderOwn('tr', '{name} {Name} {NAME}', { name: 'ilke' })).toBe('ilke İlke İLKE')
  expect(renderOwn('en', '{Name}', { name: 'a', Name: 'b' })).toBe('b')
  expect(renderOwn('de', '{count} {order}', { count: 1200, order: 1200 })).toBe('1.200 1200')
  expect(renderOwn('en', '{constructor}', {})).toBeUndefined()
  expect(renderOwn('en', 'one | many', {})).toBeUndefined()
})

test('a new notice is refused as a whole, at the field that is at fault', () => {
  const add = (fields) => () => phrasesOfNew('en', { name: 'a', title: 'A', body: '', ...fields })
  expect(refusalOf(add({ body: '{' }))).toMatchObject({ code: 'message-syntax', field: 'body' })
  for (const name of ['general', 'notices.payment_failed', 'mail.action']) {
    expect(refusalOf(add({ name }))).toMatchObject({ code: 'name-taken', field: 'name' })
  }
})

test('the editor names a count for each plural form', () => {
  expect(['en', 'pl', 'ja'].map(sampleCounts)).toEqual([[1, 2], [1, 2, 5], [1]])
})
