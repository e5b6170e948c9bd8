import { blockOf, stateOf, type Block } from '#shared/accounts/block'
import type { Membership, Standing } from '#shared/accounts/standing'
import { endOf } from '#shared/billing/subscription'
import type { BillingTerms } from '#shared/billing/terms'
import { PLATFORM } from '#shared/companies/platform'
import { DAY } from '#shared/time/clock'
import { billingTerms } from '../billing/terms'
import type { Store } from '../database/store'
import type { KnownUser } from './users'

/** Each company with what its blocks depend on. */
function companiesWithFacts({ acrossCompanies }: Store) {
  return acrossCompanies
    .selectFrom('companies')
    .leftJoin('users as owner', 'owner.id', 'companies.ownerId')
    .leftJoin('subscriptions', 'subscriptions.companyId', 'companies.companyId')
    .select(['companies.id', 'companies.name', 'companies.slug', 'companies.ownerId'])
    .select(['owner.name as ownerName', 'owner.email as ownerEmail'])
    .select(['owner.blockedAt', 'owner.deletedAt', 'trialEndsAt', 'paidUntil'])
}

type Facts = Awaited<ReturnType<ReturnType<typeof companiesWithFacts>['executeTakeFirstOrThrow']>>

/** An operator is the one who lifts blocks, so none holds for them. */
function blockFor(user: KnownUser | null, facts: Facts, terms: BillingTerms, now: number) {
  if (user?.isOperator || facts.id === PLATFORM.id) return null
  return blockOf({
    user: user ? stateOf(user) : 'active',
    owner: stateOf(facts),
    subscription: terms.enabled ? facts : null,
    now,
  })
}

/** What keeps a user, or with null an API key, out of a company that exists. */
export async function findBlock(
  store: Store,
  user: KnownUser | null,
  companyId: string,
): Promise<Block | null> {
  const facts = await companiesWithFacts(store)
    .where('companies.companyId', '=', companyId)
    .executeTakeFirstOrThrow()
  return blockFor(user, facts, await billingTerms.read(store.acrossCompanies), store.clock())
}

function expiryOf(facts: Facts, terms: BillingTerms, now: number): Membership['expiry'] {
  const endsAt = endOf(facts)
  if (!terms.enabled || endsAt === null || endsAt > now + terms.warningDays * DAY) return null
  return { endsAt, isTrial: facts.paidUntil === null }
}

export function companiesOfUser(store: Store, userId: string) {
  return companiesWithFacts(store)
    .innerJoin('members', 'members.companyId', 'companies.companyId')
    .where('members.id', '=', userId)
    .where('companies.kind', '!=', 'platform')
    .orderBy((eb) => eb('companies.ownerId', '=', userId), 'desc')
    .orderBy('companies.createdAt')
    .execute()
}

export async function readStanding(store: Store, user: KnownUser): Promise<Standing> {
  const { id, name, email, phone, country, locale, isOperator, blockReason } = user
  const terms = await billingTerms.read(store.acrossCompanies)
  const now = store.clock()
  const membershipIn = (facts: Facts): Membership => ({
    id: facts.id,
    name: facts.name,
    slug: facts.slug,
    isOwner: facts.ownerId === id,
    owner: facts.ownerEmail ? { name: facts.ownerName ?? '', email: facts.ownerEmail } : null,
    block: blockFor(user, facts, terms, now),
    expiry: expiryOf(facts, terms, now),
  })
  const state = stateOf(user)
  return {
    user: { id, name, email, phone, country, locale, isOperator, state, blockReason },
    companies: (await companiesOfUser(store, id)).map(membershipIn),
    billing: terms.enabled ? { instructions: terms.instructions } : null,
  }
}
