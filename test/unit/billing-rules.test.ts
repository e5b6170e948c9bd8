import { expect, test } from 'vitest'
import { blockOf } from '#shared/accounts/block'
import { formatMoney, parseAmount } from '#shared/billing/money'
import { addPeriods } from '#shared/billing/subscription'

test.each([
  ['49', 'EUR', 4900],
  [' 19,9 ', 'EUR', 1990],
  ['1.005', 'KWD', 1005],
  ['4900', 'JPY', 4900],
  ['1,200', 'EUR', undefined],
  ['49.5', 'JPY', undefined],
  ['-5', 'EUR', undefined],
  ['1e3', 'EUR', undefined],
])('"%s" %s is %s minor units', (text, currency, units) => {
  expect(parseAmount(text, currency)).toBe(units)
})

test('an amount is written with the digits of ISO 4217, whatever the runtime prefers', () => {
  const written = ['EUR', 'JPY', 'IQD', 'IDR'].map((currency) =>
    formatMoney({ amount: 12_345, currency }, 'en').replace(/[^\d.,]/g, ''),
  )
  expect(written).toEqual(['123.45', '12,345', '12.345', '123.45'])
})

test.each([
  ['2026-01-31', 'month', '2026-02-28'],
  ['2027-11-30', 'quarter', '2028-02-29'],
  ['2028-02-29', 'year', '2029-02-28'],
])('from %s, a %s ends on %s', (start, period, end) => {
  expect(addPeriods(Date.parse(start), period)).toBe(Date.parse(end))
})

test('the first block that applies is the one that is shown', () => {
  const unpaid = { trialEndsAt: 5, paidUntil: null }
  const blockWith = (facts) =>
    blockOf({ user: 'active', owner: 'active', subscription: unpaid, now: 10, ...facts })
  expect(blockWith({ user: 'deleted', owner: 'blocked' })).toBe('user-deleted')
  expect(blockWith({ user: 'blocked', owner: 'blocked' })).toBe('user-blocked')
  expect(blockWith({ owner: 'blocked' })).toBe('owner-blocked')
  expect(blockWith({})).toBe('first-payment-required')
  expect(blockWith({ subscription: { ...unpaid, paidUntil: 10 } })).toBe('payment-expired')
  expect(blockWith({ subscription: { ...unpaid, paidUntil: 11 } })).toBeNull()
  expect(blockWith({ subscription: null })).toBeNull()
})
