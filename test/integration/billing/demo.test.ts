import { expect, test } from 'vitest'
import { subscriptionStatuses } from '#shared/billing/subscription'
import { personas } from '#shared/demo/personas'
import { readStanding } from '../../../src-server/accounts/standing'
import { findUser } from '../../../src-server/accounts/users'
import { listCompanies } from '../../../src-server/billing/list-companies'
import { findCompany } from '../../../src-server/companies/find-company'
import { openShowcase } from '../../../src-server/demo/showcase'
import { testStore } from '../../support/server'

test('the demo has a company in every status, and a persona for the banner and the blocks', async () => {
  const store = await testStore()
  await openShowcase(store, 'owner')
  const companiesOf = async (persona) => {
    const user = await findUser(store.acrossCompanies, personas[persona].email)
    return (await readStanding(store, user)).companies
  }

  const list = await listCompanies(store, { sort: 'created', order: 'desc', page: 1 })
  const statuses = new Set(list.data.map(({ billing }) => billing.status))
  expect(statuses).toEqual(new Set(subscriptionStatuses))
  expect(list.currencies).toEqual(['EUR', 'USD'])
  expect((await findCompany(store)).name).toBe('Tallyloft')

  expect(await companiesOf('owner')).toMatchObject([
    { name: 'Tallyloft', isOwner: true, expiry: null },
    { name: 'Larkspur Cycles', isOwner: false, expiry: null },
  ])
  expect(await companiesOf('agent')).toMatchObject([{ block: null }])
  expect(await companiesOf('expiringOwner')).toMatchObject([
    { block: null, expiry: { isTrial: false } },
  ])
  expect(await companiesOf('expiredOwner')).toMatchObject([{ block: 'payment-expired' }])
  expect(await companiesOf('blockedUser')).toMatchObject([{ block: 'user-blocked', isOwner: true }])
})
