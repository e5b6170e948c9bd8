import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Refusal } from '#shared/problems/problem'
import { checkPhrase } from '#shared/wording/check-phrase'
import { convertLine } from '../../../src-server/i18n-tools/laravel/convert-line'
import { readJson } from '../../../src-server/i18n-tools/laravel/read-json'
import { readPhp } from '../../../src-server/i18n-tools/laravel/read-php'
import { awkwardText } from '../../support/awkward-text'

const mixOf = (...pieces) =>
  fc
    .array(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...pieces) }, awkwardText), {
      maxLength: 12,
    })
    .map((parts) => parts.join(''))

const line = mixOf(
  '\\',
  '\\n',
  '\\x41',
  '\\303',
  '$a',
  '{$a}',
  '?>',
  '/*',
  '//',
  '#',
  'Ã©',
  '\t',
  '\n',
).map((text) => text.toWellFormed())
const { tree } = fc.letrec((tie) => ({
  tree: fc.dictionary(
    line.map((text) => `k${text}`),
    fc.oneof({ maxDepth: 3 }, line, tie('tree')),
    { maxKeys: 3 },
  ),
}))

const linesOf = (value, key) =>
  typeof value === 'string'
    ? [{ key, line: value }]
    : Object.entries(value).flatMap(([name, inner]) => linesOf(inner, `${key}.${name}`))

const hex = (byte) => `\\x${byte.toString(16).padStart(2, '0')}`
const single = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`
const QUOTINGS = {
  'single quotes': single,
  'double quotes': (text) => `"${text.replace(/["\\$]/g, '\\$&').replaceAll('\n', '\\n')}"`,
  'escaped bytes': (text) => `"${[...Buffer.from(text)].map(hex).join('')}"`,
  'joined parts': (text) => ['', ...text].map(single).join(' . '),
}

function written(value, quote) {
  if (typeof value === 'string') return quote(value)
  const items = Object.entries(value).map(
    ([key, inner]) => `${quote(key)} => ${written(inner, quote)}`,
  )
  return `[${items.join(',\n')}]`
}

test.each(Object.entries(QUOTINGS))(
  'any array that is written with %s is read back',
  async (_, quote) => {
    const property = fc.property(tree, (messages) => {
      const code = `<?php return ${written(messages, quote)};`
      expect(readPhp(code, 'app')).toEqual(linesOf(messages, 'app'))
    })

    await fc.assert(property, { seed: 1, numRuns: 100, examples: [[{ k: '\\303Ã©' }]] })
  },
)

test('any JSON file is read back', async () => {
  const property = fc.property(tree, (app) => {
    expect(readJson(JSON.stringify({ app }))).toEqual(linesOf(app, 'app'))
  })

  await fc.assert(property, { seed: 1, numRuns: 100 })
})

test('any code gives lines and remarks, or is said not to be PHP', async () => {
  const code = mixOf(
    ...[
      '[',
      ']',
      ',',
      ',',
      '=>',
      "'a'",
      "'a'",
      '"b$a"',
      '1',
      '.',
      '...',
      '$a',
      '&',
      '=',
      ';',
      '(',
      ')',
    ],
    ...['array(', 'array_merge(', 'return ', 'null', 'fn() =>', '<<<A\nx\nA', '?>', '{', '}', 'a:'],
    ...['namespace A;', 'declare(a=1)', 'use A;', '"\\u{110000}"', '__halt_compiler();', '#[A]'],
  )
  const frame = fc.constantFrom(['', ''], ['return ', ';'], ['return [', '];'], ['', 'return [];'])
  const property = fc.property(frame, code, ([before, after], middle) => {
    try {
      for (const entry of readPhp(`<?php ${before}${middle}${after}`, 'app')) {
        expect(entry.line ?? entry.reason).toBeTypeOf('string')
      }
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof Refusal)) throw error
    }
  })

  await fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('any line becomes a message that can be saved, or is skipped with a remark', async () => {
  const laravel = mixOf(
    '|',
    '|',
    ':count',
    ':name',
    ':Name',
    '{0}',
    '{1} ',
    '[2,*]',
    '[1,Inf]',
    ']1,2[',
    '[',
    ' ',
    'apple',
    '%',
    '$',
  )
  const property = fc.property(
    laravel,
    fc.constantFrom('en', 'pl', 'ja', 'ar'),
    (source, language) => {
      const { text, remarks } = convertLine(source, language)
      if (text === undefined) expect(remarks).not.toEqual([])
      else checkPhrase({ language, key: 'app.line', text })
    },
  )

  await fc.assert(property, { seed: 1, numRuns: 1500 })
})
