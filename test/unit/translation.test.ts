import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createMarkdown } from '#shared/text/markdown'
import { readServerSettings } from '../../src-server/settings'
import { codeFor } from '../../src-server/translation/language-codes'
import { takeApart } from '../../src-server/translation/markup/take-apart'
import { refusalOf } from '../support/rule-bench'
import { shout } from '../support/translators'

function through(provider, text, format = 'markdown') {
  const pieces = takeApart({ text, format }).map((piece) =>
    typeof piece === 'string' ? piece : piece.restore(provider(piece.html)),
  )
  return pieces.includes(undefined) ? undefined : pieces.join('')
}

describe('markup', () => {
  test.each([
    [
      '# Title\n\n- one\n  1. two\n\n> three\n> four',
      '# TITLE\n\n- ONE\n  1. TWO\n\n> THREE\n> FOUR',
    ],
    ['a **bold _and_ ~~gone~~** word', 'A **BOLD _AND_ ~~GONE~~** WORD'],
    ['> **two\n> lines**', '> **TWO\n> LINES**'],
    [
      'see [the *docs*](https://a.example/x_(y) "it")',
      'SEE [THE *DOCS*](https://a.example/x_(y) "it")',
    ],
    ['at **https://a.example/b_c?d=e&f**, ok', 'AT **https://a.example/b_c?d=e&f**, OK'],
    ['to help@a.example or <https://a.example>', 'TO help@a.example OR <https://a.example>'],
    [
      'open https://a.example/t/{{ticket.number}}/edit',
      'OPEN https://a.example/t/{{ticket.number}}/edit',
    ],
    ['see [docs][d]\n\n[d]: https://a.example', 'SEE [docs][d]\n\n[d]: https://a.example'],
    ['run `a **b**` or ``c ` d``', 'RUN `a **b**` OR ``c ` d``'],
    [
      'do\n\n```sh\nnpm ci\n```\n\n    make all\n\ndone',
      'DO\n\n```sh\nnpm ci\n```\n\n    make all\n\nDONE',
    ],
    [
      'hi {{contact.first_name|there}} {name} :count %s',
      'HI {{contact.first_name|there}} {name} :count %s',
    ],
    ['set user_id, @omar \\*now\\* &copy;', 'SET user_id, @omar \\*NOW\\* &copy;'],
    ['| a | b \\| c |\n| - | - |\n| a | `d` |', '| A | B \\| C |\n| - | - |\n| A | `d` |'],
    ['<b id="0">a</b> & "b" \uFFFC0\uFFFC', '<B ID="0">A</B> & "B" \uFFFC0\uFFFC'],
  ])('only the words of %j are translated', (text, translated) => {
    expect(through(shout, text)).toBe(translated)
  })

  test('plain text has no markup, but keeps its addresses and lines', () => {
    expect(through(shout, '    a `b`\n\n[c](https://a.example/d)', 'plain')).toBe(
      '    A `B`\n\n[C](https://a.example/d)',
    )
  })

  test('a sentence is sent whole, without its code and addresses', () => {
    const sent = []
    through((html) => (sent.push(html), html), '- Run `secret` **[now](https://a.example)**.')

    expect(sent).toEqual([
      'Run <span id="1" translate="no">X</span> <strong id="3"><a id="4">now</a></strong>.',
    ])
  })

  test.each([
    [
      'moves pieces',
      '{a} likes {b}',
      '<span id="2">X</span> mag <span id=0>X</span>',
      '{b} mag {a}',
    ],
    ['pads emphasis', 'a **b** c', 'x<strong id="1"> y </strong>z', 'x **y** z'],
    ['drops emphasis', 'a **b** c', 'x y z', 'x y z'],
    ['writes stars', 'customers', 'Kund*innen &amp; Nutzer*innen', 'Kund\\*innen & Nutzer\\*innen'],
    ['begins with a date', 'May 1', '1. Mai', '1\\. Mai'],
    [
      'writes no spaces',
      'see https://a.example',
      '<span id="1">X</span>を見る',
      'https://a.example を見る',
    ],
    ['drops a placeholder', 'Hi {{agent.name}}', 'Hallo', undefined],
    ['drops a link', '[here](https://a.example)', 'hier', undefined],
    ['says nothing', 'Hello', '', undefined],
  ])('a provider that %s', (_what, text, answer, result) => {
    expect(through(() => answer, text)).toBe(result)
  })

  const bits = [
    ...['word', 'żółć', ' ', ' ', '\n', '\n\n', '- ', '1. ', '> ', '# ', '    ', '\t', '|', '\\|'],
    ...['*', '**', '_', '~~', '`', '```', '[', ']', '](https://a.example/p)', '(', ')', '\\', '<'],
    ...[' https://a.example/q ', '{{agent.name}}', '&', '\uFFFC', '"', '\n|-|-|\n'],
  ]
  const texts = fc.array(fc.constantFrom(...bits), { maxLength: 25 }).map((all) => all.join(''))
  const options = { seed: 1, numRuns: 1000 }

  test('any text comes back as it was from a provider that changes nothing', async () => {
    const property = fc.property(texts, fc.constantFrom('plain', 'markdown'), (text, format) => {
      expect(through((html) => html, text, format)).toBe(text)
    })
    await fc.assert(property, options)
  })

  test('any translated text has the same elements, addresses and code', async () => {
    const markdown = createMarkdown()
    const skeleton = (text) => markdown.render(text).match(/<code[^]*?<\/code>|<[^>]+>/g)
    const property = fc.property(texts, (text) => {
      expect(skeleton(through(shout, text))).toEqual(skeleton(text))
    })
    await fc.assert(property, options)
  })
})

test.each([
  ['en', ['en-GB', 'en-US'], 'en-US'],
  ['en-GB', ['en-US', 'en-GB'], 'en-GB'],
  ['de-AT', ['de-CH', 'de'], 'de'],
  ['zh-TW', ['zh', 'zh-HANS', 'zh-HANT'], 'zh-HANT'],
  ['zh-Hant', ['zh-CN', 'zh-TW'], 'zh-TW'],
  ['he', ['iw'], 'iw'],
  ['no', ['nb'], 'nb'],
  ['uk', ['ru', '?'], undefined],
])('%s among %j is %s', (locale, codes, code) => {
  expect(codeFor(locale, codes)).toBe(code)
})

test.each([
  [{ TRANSLATION_PROVIDER: 'deepl' }, 'TRANSLATION_API_KEY'],
  [{ TRANSLATION_API_KEY: 'key' }, 'TRANSLATION_PROVIDER'],
  [{ TRANSLATION_PROVIDER: 'bing', TRANSLATION_API_KEY: 'key' }, 'TRANSLATION_PROVIDER'],
  [{ TRANSLATION_MONTHLY_LIMIT: 'many' }, 'TRANSLATION_MONTHLY_LIMIT'],
])('the settings %j are refused, naming %s', (env, field) => {
  expect(refusalOf(() => readServerSettings(env, '.'))).toMatchObject([{ field }])
})
