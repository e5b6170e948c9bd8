import { expect, test } from 'vitest'
import { browserOf, pageLinkOf } from '../../src-renderer/features/tickets/details/page-context'

test('only the address of a web page becomes a link', () => {
  const others = ['javascript:void(0)', 'file:///tmp', 'mailto:a@example.com', '/billing', '']

  expect(pageLinkOf('http://app.example/a?b=1')).toBe('http://app.example/a?b=1')
  expect(others.filter(pageLinkOf)).toEqual([])
})

test('a browser is named by itself and not by its ancestors, and an unknown one as it was given', () => {
  const edge = 'Mozilla/5.0 (Windows NT 10.0) Chrome/140.0.0.0 Safari/537.36 Edg/139.0'
  const android = 'Mozilla/5.0 (Linux; Android 14) Chrome/140.0.0.0 Mobile Safari/537.36'

  expect([edge, android, 'curl/8'].map(browserOf)).toEqual([
    'Edge 139, Windows',
    'Chrome 140, Android',
    'curl/8',
  ])
})
