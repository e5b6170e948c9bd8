import { expect, test } from 'vitest'
import { updateFeed } from '../../packaging/update-feed.js'

test.each([undefined, ''])('an app that is built with the feed %j has none', (url) => {
  expect(updateFeed(url)).toBeNull()
})

test.each(['https://example.com/deskhand', 'http://127.0.0.1:8080/'])('%s is a feed', (url) => {
  expect(updateFeed(url)).toEqual({ provider: 'generic', url })
})

test.each(['http://example.com/', 'http://localhost.example.com/', 'example.com'])(
  '%s is refused as a feed',
  (url) => {
    expect(() => updateFeed(url)).toThrow(`must be an https:// address, and it is "${url}"`)
  },
)
