import { expect, test } from 'vitest'
import { h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createMarkdown } from '#shared/text/markdown'
import { renderMarkdown } from '../../src-renderer/ui/text/render-text'
import { documented } from '../support/limits'

const markdown = createMarkdown()
const asTyped = (text) => `<p>${markdown.utils.escapeHtml(text).replaceAll('\n', '<br>\n')}</p>\n`

test.each([
  ['Nesting of quotes, lists and emphasis', (n) => `${'>'.repeat(n - 1)} <b>\n\nafter`],
  ['Nesting of quotes, lists and emphasis', (n) => `${'**'.repeat(n - 1)}a${'**'.repeat(n - 1)}`],
  ['Paragraphs and table cells', (n) => 'a\n\n'.repeat(n)],
])('%s: a text past the limit is shown as typed', (what, textOf) => {
  const { limit } = documented(what)

  expect(markdown.render(textOf(limit))).not.toBe(asTyped(textOf(limit)))
  expect(markdown.render(textOf(limit + 1))).toBe(asTyped(textOf(limit + 1)))
})

test('no words are lost below a list that is too deep for the parser', () => {
  expect(markdown.render(`${'- '.repeat(60)}inside\n\nafter`)).toMatch(/inside.*after/s)
})

test('small tables cannot ask for millions of cells', () => {
  const tables = `${'|a'.repeat(200)}\n${'|-'.repeat(200)}\n${'a\n'.repeat(300)}\n`.repeat(60)

  expect(markdown.render(tables)).toBe(asTyped(tables))
})

test('the console draws emphasis that is nested thousands of times', async () => {
  const text = `${'*'.repeat(20_000)}a${'*'.repeat(20_000)}`

  expect(
    await renderToString(
      h(
        'div',
        renderMarkdown(text, (part) => [part]),
      ),
    ),
  ).toContain(text)
})
