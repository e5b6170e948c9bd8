import { expect, test } from 'vitest'
import { blockOf } from '#shared/accounts/block'
import { newMember } from '#shared/companies/company'
import { decide, permissionsOf } from '#shared/companies/decide'

const PERMISSION = 'tickets.reply'
const role = { id: 'agent', name: 'Agent', permissions: [PERMISSION], position: 1, createdAt: 0 }

function seatWith(facts) {
  const has = (fact) => facts.includes(fact)
  return {
    isOperator: has('operator'),
    company: { ownerId: has('owner') ? 'omar' : 'marta' },
    member: {
      ...newMember({ id: 'omar', name: 'Omar', email: '' }, 0, has('role') ? ['agent'] : []),
      revocations: has('revocation') ? [PERMISSION] : [],
      grants: has('grant') ? [PERMISSION] : [],
    },
    roles: [role],
  }
}

test('the first that holds decides: operator, owner, revocation, grant, role', () => {
  const order = ['operator', 'owner', 'revocation', 'grant', 'role']

  for (let subset = 0; subset < 2 ** order.length; subset++) {
    const facts = order.filter((_, index) => subset & (1 << index))
    const by = facts[0] ?? 'nothing'
    const allowed = !['revocation', 'nothing'].includes(by)
    expect(decide(seatWith(facts), PERMISSION), facts.join()).toMatchObject({ by, allowed })
  }
})

test('every member keeps the basics, and someone who is no member has nothing', () => {
  const seat = seatWith([])
  const member = { ...seat.member, revocations: ['company.view', 'inbox.read'] }

  expect(permissionsOf({ ...seat, member })).toEqual(['company.view', 'inbox.read'])
  expect(permissionsOf({ ...seat, member: undefined })).toEqual([])
})

const NEVER_PAID = { trialEndsAt: 100, paidUntil: null }

test.each([
  ['user-blocked', 'blocked', 'blocked', NEVER_PAID],
  ['user-deleted', 'deleted', 'active', null],
  ['owner-blocked', 'active', 'blocked', NEVER_PAID],
  ['first-payment-required', 'active', 'active', NEVER_PAID],
  ['first-payment-required', 'active', 'active', { trialEndsAt: null, paidUntil: null }],
  ['payment-expired', 'active', 'active', { trialEndsAt: 50, paidUntil: 100 }],
  [null, 'active', 'active', { trialEndsAt: 101, paidUntil: null }],
  [null, 'active', 'active', { trialEndsAt: 50, paidUntil: 101 }],
  [null, 'active', 'active', null],
])('the block is %s with a user %s, an owner %s and %o', (block, user, owner, subscription) => {
  expect(blockOf({ user, owner, subscription, now: 100 })).toBe(block)
})
