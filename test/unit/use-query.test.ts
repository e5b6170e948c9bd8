import { expect, test } from 'vitest'
import { createApp, effectScope, nextTick, ref } from 'vue'
import { coreKey } from '../../src-renderer/bridge/core'
import { useQuery } from '../../src-renderer/bridge/use-query'

/** A live query on a core whose answers the test gives, when it chooses. */
function liveDraft() {
  const key = ref('a')
  const calls = []
  const listeners = new Set()
  const core = {
    ask: (_name, args) => new Promise((resolve) => calls.push({ args, resolve })),
    onChange: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
  }
  const scope = effectScope()
  const query = createApp({})
    .provide(coreKey, core)
    .runWithContext(() => scope.run(() => useQuery('drafts.get', () => ({ key: key.value }))))
  return {
    ...query,
    key,
    calls,
    scope,
    change: (topic) => listeners.forEach((listener) => listener([topic])),
    async answer(answer) {
      calls.shift().resolve({ answer, reads: ['drafts'] })
      await new Promise(setImmediate)
    },
  }
}

test('an answer to earlier arguments is never shown', async () => {
  const query = liveDraft()
  query.key.value = 'b'
  await nextTick()

  await query.answer({ ok: true, value: 'for a' })
  expect(query.data.value).toBeUndefined()
  await query.answer({ ok: true, value: 'for b' })
  expect(query.data.value).toBe('for b')
})

test('it runs again for what it reads, once for a burst, and not after its component has gone', async () => {
  const query = liveDraft()
  await query.answer({ ok: true, value: 'first' })
  query.change('ticket')
  expect(query.calls).toHaveLength(0)

  for (let times = 0; times < 5; times++) query.change('drafts')
  await query.answer({ ok: true, value: 'second' })
  await query.answer({ ok: true, value: 'third' })
  query.scope.stop()
  query.change('drafts')

  expect([query.data.value, query.calls]).toEqual(['third', []])
})

test('a refusal is reported beside the last result', async () => {
  const query = liveDraft()
  await query.answer({ ok: true, value: 'kept' })
  query.change('drafts')
  await query.answer({ ok: false, problems: [{ code: 'signed-out' }] })

  expect([query.data.value, query.problems.value]).toEqual(['kept', [{ code: 'signed-out' }]])
})
