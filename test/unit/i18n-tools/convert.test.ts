import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkPhrase } from '#shared/wording/check-phrase'
import { renderOwn } from '#shared/wording/render-own'
import { convertCatalog } from '../../../src-server/i18n-tools/export/convert-catalog'
import { toI18next } from '../../../src-server/i18n-tools/export/i18next'
import { toVueI18n } from '../../../src-server/i18n-tools/export/vue-i18n'
import { convertLine } from '../../../src-server/i18n-tools/laravel/convert-line'
import { withI18next, withVueI18n } from '../../support/host-libraries'

function exported(format, phrases) {
  const [{ files, remarks }] = convertCatalog(format, phrases)
  return { files: JSON.parse(JSON.stringify(Object.fromEntries(files))), remarks }
}

const stored = (language, line, key = 'app.line') =>
  checkPhrase({ language, key, text: convertLine(line, language).text })

/** A Laravel line as Deskhand, vue-i18n and i18next show it. */
function readers(language, line) {
  const phrase = stored(language, line)
  const vue = withVueI18n(language, exported(toVueI18n, [phrase]).files)
  const i18next = withI18next(language, exported(toI18next, [phrase]).files)
  return (params) => [
    renderOwn(language, phrase.text, params),
    vue('app.line', params),
    i18next('app:line', params),
  ]
}

const thrice = (text) => [text, text, text]
const reasonsOf = ({ remarks }) => remarks.map(({ reason }) => reason)

test.each([
  ['Hi :name, :Name, :NAME!', 'Hi éva, Éva, ÉVA!'],
  [':userName :USERNAME :UserName', 'bo BO Bo'],
  ['_:name_ (:name) mailto::name v:name', '_éva_ (éva) mailto:éva véva'],
  ['共:count个', '共3个'],
  ['ana@example.com @:name @.upper:x', 'ana@example.com @éva @.upper:x'],
  ['{a} {{ b }} } { $5 ${c} 100%{d} \\ \\{', '{a} {{ b }} } { $5 ${c} 100%{d} \\ \\{'],
  ['At 10:30, H:i, https://a.example, mailto:ana', 'At 10:30, H:i, https://a.example, mailto:ana'],
  ['Home | Acme', 'Home | Acme'],
  ['[1] See below', '[1] See below'],
  ['jpg|png|gif', 'jpg|png|gif'],
  ['a <b and c> d', 'a <b and c> d'],
])('"%s" reads "%s" everywhere', (line, text) => {
  expect(readers('en', line)({ name: 'éva', userName: 'bo', count: 3 })).toEqual(thrice(text))
})

test.each([
  ['en', 'apple|apples', 'apples, apple, apples, apples, apples'],
  [
    'en',
    'One apple | Many apples',
    'Many apples, One apple, Many apples, Many apples, Many apples',
  ],
  ['en', '{0} none|{1} one|[2,*] :count', 'none, one, 2, 5, 21'],
  ['de', '{0} keine | {1} eine | [2,Inf] :count', 'keine, eine, 2, 5, 21'],
  ['en', '{0}|[1,*] (:count)', ', (1), (2), (5), (21)'],
  ['en', '{1} one|[2,*] :count', '0, one, 2, 5, 21'],
  ['en', ':count a|:count b|:count c', '0 b, 1 a, 2 b, 5 b, 21 b'],
  ['en', '{0} none|one|:count', 'none, one, 2, 5, 21'],
  ['de', '{0} keine|{1} eine|:count', 'keine, eine, 2, 5, 21'],
  ['uk', 'файл|файли|файлів', 'файлів, файл, файли, файлів, файл'],
  ['uk', '{0} немає|файл|файли|файлів', 'немає, файл, файли, файлів, файл'],
  ['pl', 'plik|pliki|plików', 'plików, plik, pliki, plików, plików'],
  ['pt-BR', '{0} nada|{1} um|[2,*] :count', 'nada, um, 2, 5, 21'],
  ['ja', ':count件', '0件, 1件, 2件, 5件, 21件'],
  ['ja', ':count件|:count個', '0件, 1件, 2件, 5件, 21件'],
  ['ja', '{0} なし|[1,*] :count件', 'なし, 1件, 2件, 5件, 21件'],
])('in %s, "%s" reads right for 0, 1, 2, 5 and 21 everywhere', (language, line, texts) => {
  const read = readers(language, line)
  expect([0, 1, 2, 5, 21].map((count) => read({ count }))).toEqual(texts.split(', ').map(thrice))
})

test.each([
  ['en', 'Home | Acme', 'pipe'],
  ['en', 'Release v:version', 'colon'],
  ['pl', ':count plik|:count pliki', 'fewForms'],
  ['en', ':count a|:count b|:count c', 'manyForms'],
  ['en', '{1,2,3} few|[4,*] many', 'range'],
  ['en', '{0} none|]1,Inf[ many', 'range'],
  ['en', ' ', 'empty'],
])('in %s, "%s" gets a remark', (language, line, reason) => {
  expect(reasonsOf(convertLine(line, language))).toEqual([reason])
})

test('a name that is a placeholder in another language is one after a word too', () => {
  expect(convertLine('v:version', 'de', ['Version :version']).text).toBe('v{version}')
})

test('i18next gets formatters, every suffix of the language, and tags without attributes', () => {
  const phrases = [
    stored('uk', '{0} немає|файл|файли|файлів', 'app.files'),
    stored('uk', ':name :Name :NAME', 'app.names'),
    stored(
      'uk',
      `<a href=":url" title='a > b'>:name</a><br class="x" /><b hidden>!</b>`,
      'app.tag',
    ),
  ]
  expect(exported(toI18next, phrases).files.app).toEqual({
    files_zero: 'немає',
    files_one: 'файл',
    files_few: 'файли',
    files_many: 'файлів',
    files_other: 'файлів',
    names: '{{name}} {{name, capitalize}} {{name, uppercase}}',
    tag: '<a>{{name}}</a><br/><b>!</b>',
  })
})

test('text that i18next would act on is split by an invisible character, with a remark', () => {
  const { files, remarks } = exported(toI18next, [stored('en', '{:name} {{name}} $t(app:line)')])
  const text = withI18next('en', files)('app:line', { name: 'Bo' })
  expect(text.replaceAll('\u2060', '')).toBe('{Bo} {{name}} $t(app:line)')
  expect(reasonsOf({ remarks })).toEqual(['joiner'])
})

test('ranges that plural categories cannot express work in Deskhand, and are listed on export', () => {
  const phrase = stored('en', '{0} none|[1,999] some|[1000,*] many')
  expect(renderOwn('en', phrase.text, { count: 1000 })).toBe('many')
  expect(exported(toVueI18n, [phrase]).remarks).toEqual([
    { file: 'en/app.json', key: 'app.line', reason: 'inexact', params: { number: 1000, like: 2 } },
  ])
  const { remarks } = exported(toI18next, [stored('uk', '{1} один|[2,*] кілька')])
  expect(remarks).toMatchObject([{ params: { number: 21, like: 1 } }])
})

test('a plural never replaces the message whose key one of its forms would need', () => {
  const phrases = [stored('en', 'a|b', 'app.x'), stored('en', 'Other', 'app.x_other')]
  expect(exported(toI18next, phrases)).toMatchObject({
    files: { app: { x_other: 'Other' } },
    remarks: [{ key: 'app.x', reason: 'taken', isSkipped: true }],
  })
})

test('keys that a tree or a file name cannot hold stay whole, and are found', () => {
  const whole = [
    'Hello, you.',
    'cashier::mail.paid',
    '../../up.x',
    '/etc/a.b',
    'app.a.b',
    'App.z',
    'translation.x',
  ]
  const keys = ['app.a', 'app.constructor.name', 'admin/users.title', ...whole]
  const phrases = keys.map((key, index) => stored('en', `n${index}`, key))
  const { files } = exported(toVueI18n, phrases)
  const [vue, i18next] = [withVueI18n('en', files), withI18next('en', files)]

  expect(Object.keys(files).sort()).toEqual(['admin/users', 'app', 'translation'])
  expect(keys.map((key) => vue(key))).toEqual(phrases.map(({ text }) => text))
  expect(whole.map((key) => i18next(key, { nsSeparator: false }))).toEqual(
    phrases.slice(3).map(({ text }) => text),
  )
})

test('any mix of marks, placeholders and plural forms reads as it was meant', async () => {
  const marks = [...'@{}$\\\'"%[]().,#* \nжé田😀', '{{', '}}', '$t(', "{'", '@.', ': ', 't', '0']
  const piece = fc.oneof(
    fc.constantFrom(...marks).map((mark) => [mark, mark]),
    fc.constantFrom([' :name,', ' a|$&@,'], ['(:Name)', '(A|$&@)'], ['{:NAME}', '{A|$&@}']),
  )
  const form = fc.array(piece, { maxLength: 8 }).map((pieces) => ({
    line: `<${pieces.map(([written]) => written).join('')}«:count»`,
    text: (count) => `<${pieces.map(([, shown]) => shown).join('')}«${count}»`,
  }))
  const shapes = fc.constantFrom(
    { language: 'en', starts: [''], choose: () => 0 },
    { language: 'de', starts: ['', ''], choose: (n) => (n === 1 ? 0 : 1) },
    { language: 'en', starts: ['{0} ', '{1}', '[2,*] '], choose: (n) => Math.min(n, 2) },
    { language: 'uk', starts: ['', '', ''], choose: (n) => ({ 1: 0, 21: 0, 2: 1 })[n] ?? 2 },
  )
  const counts = fc.constantFrom(0, 1, 2, 5, 11, 21)
  const property = fc.property(
    shapes,
    fc.tuple(form, form, form),
    counts,
    (shape, forms, count) => {
      const line = shape.starts.map((start, index) => start + forms[index].line).join('|')
      const texts = readers(shape.language, line)({ name: 'a|$&@', count })
      expect(texts.with(2, texts[2].replaceAll('\u2060', ''))).toEqual(
        thrice(forms[shape.choose(count)].text(count)),
      )
    },
  )
  await fc.assert(property, { seed: 8, numRuns: 300 })
})
