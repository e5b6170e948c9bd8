import { expect, test } from 'vitest'
import { textsFor } from '#shared/saved-replies/saved-reply'
import { fillIn, placeholdersIn } from '#shared/saved-replies/variables'
import { createMarkdown } from '#shared/text/markdown'
import { matchesQuery, triggerBefore } from '../../src-renderer/ui/text/suggestions'

const markdown = createMarkdown()
const facts = (contactName, number = 7) => ({
  contactName,
  agentName: 'Marta Kowal',
  companyName: 'Acme',
  ticket: { number, title: 'Wrong VAT number' },
})

test('every variable is filled in, however it is spaced', () => {
  const body =
    '{{contact.name}}, {{ Contact.First_Name }}, {{agent.name}}, {{agent.first_name}}, ' +
    '{{company.name}}, #{{ticket.number}} {{ticket.title}}'
  expect(fillIn(body, facts('Jonas Weber'))).toBe(
    'Jonas Weber, Jonas, Marta Kowal, Marta, Acme, #7 Wrong VAT number',
  )
})

test.each([
  ['Dr. Jonas Weber', 'Jonas'],
  ['Weber, Jonas', 'Jonas'],
  ['Jonas Weber, PhD', 'Jonas'],
  ['Anne-Marie O’Neill', 'Anne-Marie'],
  ['Олена Бондар', 'Олена'],
  ['田中 太郎', '田中 太郎'],
])('%s is greeted as %s', (name, first) => {
  expect(fillIn('{{contact.first_name}}', facts(name))).toBe(first)
})

test.each([null, '', '  ', 'jonas@example.com'])(
  'the name %j leaves a gap, or the fallback',
  (name) => {
    const text = fillIn('Hello {{contact.first_name}}, hi {{contact.name|there}}', facts(name))
    expect(text).toBe('Hello {{contact.first_name}}, hi there')
    expect(placeholdersIn(text)).toMatchObject([{ start: 6, variable: 'contact.first_name' }])
  },
)

test('a ticket that has no number yet leaves a gap, and an empty fallback does not hide it', () => {
  expect(fillIn('#{{ticket.number|}}', facts('Jonas', null))).toBe('#{{ticket.number|}}')
})

test.each([
  '**Jonas**',
  '[Click](https://evil.example)',
  'https://evil.example/login',
  'www.example.com',
  'see //example.com',
  'http://10.0.0.1',
  '# Jonas',
  '1. Jonas',
  '<b>x</b> &amp; `y`',
  '$& {{agent.name}}',
])('the name %s stays text', (name) => {
  const html = markdown.render(fillIn('{{contact.name}}', facts(name)))
  expect(html).toBe(`<p>${markdown.utils.escapeHtml(name)}</p>\n`)
})

test('after a backslash, braces are text', () => {
  expect(placeholdersIn(String.raw`Write \{{order.id}} in your template`)).toEqual([])
})

test.each([
  ['pt-BR', 'pt-BR'],
  ['pt-PT', 'pt-BR'],
  ['de-AT', 'de'],
  ['ja', 'en'],
  [null, 'en'],
])('a contact who reads %s gets %s', (locale, expected) => {
  const texts = ['de', 'en', 'pt-BR'].map((locale) => ({ locale, body: locale }))
  expect(textsFor({ texts }, locale, 'en')[0].body).toBe(expected)
})

test.each([
  ['/', '/', ''],
  ['Hello,\n/ref', '/', 'ref'],
  ['Ask (@Omar Ha', '@', 'Omar Ha'],
  ['確認を＠田中', '@', '田中'],
])('%j asks for suggestions', (text, sign, query) => {
  expect(triggerBefore(text, text.length)).toMatchObject({ sign, query })
})

test.each([
  'https://',
  'https://example.com/ref',
  '12/',
  'on 12/03',
  'and/or',
  'yes / no',
  'see /usr/bin',
  'jonas@',
  'jonas@example',
  '/ref\n',
])('%j asks for none', (text) => {
  expect(triggerBefore(text, text.length)).toBeUndefined()
})

test('a query finds the beginnings of words, whatever their case and accents', () => {
  expect(matchesQuery('Rückerstattung veranlasst', 'ver ruck')).toBe(true)
  expect(matchesQuery('Refund issued', 'fund')).toBe(false)
  expect(matchesQuery('Refund issued', '*')).toBe(false)
})
