import { expect, test } from 'vitest'
import { h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { renderMarkdown, renderPlain } from '../../src-renderer/ui/text/render-text'

async function html(render, text) {
  const page = await renderToString(
    h(
      'div',
      render(text, (part) => [part]),
    ),
  )
  return page.replace(/^<div>|<\/div>$|<!--.*?-->| (title|target|rel)=".*?"/g, '')
}

test.each([
  ['**a** _b_ `c`', '<p><strong>a</strong> <em>b</em> <code>c</code></p>'],
  ['a\nb', '<p>a<br>b</p>'],
  ['3. a\n4. b', '<ol start="3"><li>a</li><li>b</li></ol>'],
  ['```\n<b>\n```', '<pre>&lt;b&gt;\n</pre>'],
  ['[a](https://a.example)', '<p><a href="https://a.example">a</a></p>'],
])('Markdown %j becomes elements', async (text, expected) => {
  expect(await html(renderMarkdown, text)).toBe(expected)
})

test.each([
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '[a](javascript:alert(1))',
  '[a](file:///etc/hosts)',
  '[a](/relative)',
  '<smb://files.example>',
])('%j makes no element but its paragraph', async (text) => {
  expect((await html(renderMarkdown, text)).match(/<\w+/g)).toEqual(['<p'])
})

test('an image is never fetched', async () => {
  expect(await html(renderMarkdown, '![a](https://a.example/a.png)')).not.toContain('<img')
})

test('a customer’s text stays as typed, with its web addresses as links', async () => {
  expect(await html(renderPlain, '**<b>** https://a.example/x, ftp://b.example')).toBe(
    '**&lt;b&gt;** <a href="https://a.example/x">https://a.example/x</a>, ftp://b.example',
  )
})
