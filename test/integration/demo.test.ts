import { expect, test } from 'vitest'
import { openDemo } from '../../src-server/demo/open-demo'
import { testStore } from '../support/server'
test('the demo is created once', async () => {
  const store = await testStore()
  expect((await openDemo(store)).created).toBe(true)
  expect((await openDemo(store)).created).toBe(false)
})
