import { expect, test } from 'vitest'
import { chooseLanguage } from '#shared/i18n/choose-language'
import { enumLabel, enumOptions } from '#shared/i18n/enums'
import { renderMessage } from '#shared/i18n/render-message'
import { createTranslator } from '#shared/i18n/translate'
import { openStatuses } from '#shared/tickets/ticket'

const SUPPORTED = ['en', 'de', 'pl', 'pt-BR', 'uk']

test.each([
  [{ saved: 'pl', device: 'de', system: ['uk'] }, 'pl', 'pl'],
  [{ saved: 'fr', device: 'de', system: ['uk', 'de-AT'] }, 'de', 'de-AT'],
  [{ device: 'no tag', system: ['fr', 'UK_ua'], ofCountry: 'de' }, 'uk', 'uk-UA'],
  [{ system: ['fr'], ofCountry: 'de', byDefault: 'pl' }, 'de', 'de'],
  [{ ofCountry: 'fr', byDefault: 'pl' }, 'pl', 'pl'],
  [{ system: ['pt-PT'] }, 'pt-BR', 'pt-BR'],
  [{ saved: 'constructor', byDefault: 'fr' }, 'en', 'en'],
])('%j reads %s', (wishes, language, locale) => {
  expect(chooseLanguage(wishes, SUPPORTED)).toEqual({ language, locale })
})

test.each([
  ['en', 'one | other', 'other one other other other other other other'],
  ['en', 'zero | one | other', 'zero one other other other other other other'],
  ['de', 'one | other', 'other one other other other other other other'],
  ['pl', 'one | few | many', 'many one few many many few many many'],
  ['uk', 'one | few | many', 'many one few many one few one many'],
  ['uk', 'one | few | many | other', 'many one few many one few one other'],
])('in %s, "%s" follows CLDR', (language, message, expected) => {
  const counts = [0, 1, 2, 11, 21, 22, 101, 0.5]

  expect(counts.map((count) => renderMessage(language, message, { count })).join(' ')).toBe(
    expected,
  )
})

test('a count is written as the language writes numbers, and other numbers are left alone', () => {
  const params = { count: 12001, number: 12001 }

  expect(renderMessage('de', '#{number}: {count}', params)).toBe('#12001: 12.001')
  expect(createTranslator('uk-UA')('pages.roadmap.votes', params)).toBe('12\u00a0001 голос')
})

test('an enum gives its labels and options, whole or for one group', () => {
  const [t, german] = [createTranslator(), createTranslator('de')]

  expect(enumOptions(t, 'priority').map(({ label }) => label)).toEqual(['Low', 'Standard', 'High'])
  expect(enumOptions(t, 'status', openStatuses).map(({ value }) => value)).toEqual(openStatuses)
  expect(enumLabel(german, 'priority', 'high')).toBe('Hoch')
})
