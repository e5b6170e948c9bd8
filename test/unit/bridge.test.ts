import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { inBatches } from '#shared/bridge/channel'
import { createChangeFeed } from '../../src-renderer/bridge/change-feed'
import { keepUnchanged } from '../../src-renderer/bridge/keep-unchanged'
import { sharingCalls } from '../../src-renderer/bridge/shared-calls'

test('rows that are unchanged stay the same objects, also when they have moved', () => {
  const row = (id, title) => ({ id, title, tags: ['bug'] })
  const before = { rows: [row('a', 'One'), row('b', 'Two'), row('c', 'Three')], total: 3 }

  const now = keepUnchanged(before, { rows: [row('b', 'Two'), row('c', 'Changed')], total: 2 })

  expect(now.rows[0]).toBe(before.rows[1])
  expect(now.rows[1].title).toBe('Changed')
  expect(now.rows[1].tags).toBe(before.rows[2].tags)
  expect(keepUnchanged(now, structuredClone(now))).toBe(now)
})

test('keeping what is unchanged never alters a result, nor the one before it', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 0, 'a', 'b'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('id', 'x', '0', 'length', 'constructor'), tie('value')),
    ),
  }))
  const text = value.map((json) => JSON.stringify(json))
  const property = fc.property(text, text, (beforeText, nowText) => {
    const before = JSON.parse(beforeText)
    expect(JSON.stringify(keepUnchanged(before, JSON.parse(nowText)))).toBe(nowText)
    expect(JSON.stringify(before)).toBe(beforeText)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

function followedFeed() {
  const feed = createChangeFeed((work) => work())
  const told = []
  feed.listen((topics) => told.push(topics))
  return { feed, told }
}

test('changes that are held are told together when the work ends, even if it fails', async () => {
  const { feed, told } = followedFeed()
  const work = feed.holdDuring(Promise.reject(new Error('refused')))
  feed.announce(['ticket'])
  feed.announce(['ticket', 'outbox'])
  expect(told).toEqual([])

  await expect(work).rejects.toThrow('refused')

  expect(told).toEqual([['ticket', 'outbox']])
})

test('work that hangs holds up neither a lock nor, for long, anything else', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const { feed, told } = followedFeed()
  void feed.holdDuring(new Promise(() => undefined))

  feed.announce(['account'])
  feed.announce(['ticket'])
  expect(told).toEqual([['account']])

  vi.runAllTimers()
  expect(told).toEqual([['account'], ['ticket']])
})

test('equal queries of one moment share a call, unless a command comes between them', async () => {
  let calls = 0
  const core = sharingCalls({ query: async () => ++calls, command: async () => undefined })
  const ask = (key) => core.query('drafts.get', { key })

  const answers = [ask('a'), ask('a'), ask('b'), core.command('drafts.save', {}), ask('a')]

  expect(await Promise.all(answers)).toEqual([1, 1, 2, undefined, 3])
  expect(await ask('a')).toBe(4)
})

test('messages that cross in a batch arrive whole and in order', async () => {
  const batches = []
  const received = []
  let deliver
  const wire = { send: (batch) => batches.push(batch), onMessage: (to) => (deliver = to) }
  const channel = inBatches(wire, queueMicrotask)
  channel.onMessage((message) => received.push(JSON.parse(message)))
  const texts = ['two\nlines', '', '\r\u2028']

  for (const text of texts) channel.send(JSON.stringify(text))
  await Promise.resolve()
  batches.forEach((batch) => deliver(batch))

  expect(batches).toHaveLength(1)
  expect(received).toEqual(texts)
})
