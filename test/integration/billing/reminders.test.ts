import { expect, test } from 'vitest'
import { DAY } from '#shared/time/clock'
import { billingServer } from '../../support/billing'
import { OWNER } from '../../support/server'

async function inTrial() {
  const server = await billingServer()
  await server.setTerms({ enabled: true })
  const seen = new Set()
  /** The reminders that are new after one run, this many days later. */
  async function after(days) {
    server.clock.advance(days * DAY)
    const all = (await server.told()).filter(({ title }) => title.startsWith('Access'))
    const fresh = all.filter(({ id }) => !seen.has(id))
    for (const { id } of fresh) seen.add(id)
    return fresh.map(({ title }) => Number(/\d+/.exec(title)))
  }
  return { ...server, after }
}

test('the owner is told once at 10 and once at 3 days, and again after a renewal', async () => {
  const { after, pay } = await inTrial()
  const firstDays = []
  for (let day = 1; day <= 13; day++) firstDays.push(...(await after(1)))
  expect(firstDays).toEqual([10, 3])

  // One day of the trial is left, and a month of 31 days follows.
  await pay()
  expect([await after(21), await after(1), await after(1)]).toEqual([[], [10], []])
  expect([await after(6), await after(1), await after(5)]).toEqual([[3], [], []])
})

test('missed runs are made up for with one notice', async () => {
  const { after, pay } = await inTrial()
  expect([await after(6), await after(1)]).toEqual([[8], []])
  await pay()
  expect([await after(36), await after(1)]).toEqual([[2], []])
})

test('nobody is told while blocked, or while billing is off', async () => {
  const { after, store, setTerms } = await inTrial()
  const owner = store.acrossCompanies.updateTable('users').where('email', '=', OWNER)
  await owner.set({ blockedAt: store.clock() }).execute()
  expect(await after(5)).toEqual([])

  await owner.set({ blockedAt: null }).execute()
  await setTerms({ enabled: false })
  expect(await after(1)).toEqual([])
  await setTerms({ enabled: true })
  expect(await after(1)).toEqual([7])
})
