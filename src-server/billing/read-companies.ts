import type { Kysely } from 'kysely'
import { stateOf } from '#shared/accounts/block'
import { isoTime } from '#shared/api/fields'
import type { ListedCompany, Person } from '#shared/billing/listed-company'
import { refusal } from '#shared/problems/problem'
import type { User } from '../accounts/users'
import type { Store } from '../database/store'
import type { AllTables } from '../database/tables'
import { sumOfAmounts } from './read-payments'
import { endsAt, statusAt } from './status'
import { billingTerms } from './terms'

export function companiesWithSubscriptions(db: Kysely<AllTables>) {
  return db
    .selectFrom('companies')
    .leftJoin('subscriptions', 'subscriptions.companyId', 'companies.companyId')
    .where('companies.kind', '!=', 'platform')
}

function presentPerson(user: User): Person {
  const { id, name, email, phone } = user
  return { id, name, email, phone, state: stateOf(user), last_active_at: isoTime(user.lastSeenAt) }
}

function membersOf(db: Kysely<AllTables>, companyIds: string[]) {
  return db
    .selectFrom('members')
    .innerJoin('users', 'users.id', 'members.id')
    .where('members.companyId', 'in', companyIds)
}

/** What is shown of these companies beside their own rows, in one query for each kind. */
async function readSurroundings(db: Kysely<AllTables>, ids: string[]) {
  const owners = await db
    .selectFrom('companies')
    .innerJoin('users', 'users.id', 'companies.ownerId')
    .selectAll('users')
    .where('companies.companyId', 'in', ids)
    .execute()
  const teams = await membersOf(db, ids)
    .select(({ fn }) => ['companyId', fn.countAll<number>().as('size')])
    .select(({ fn }) => fn.max('users.lastSeenAt').as('lastSeenAt'))
    .groupBy('companyId')
    .execute()
  const paid = await db
    .selectFrom('payments')
    .select(['payerId', 'currency', sumOfAmounts.as('amount')])
    .select(({ fn }) => fn.max<number>('settledAt').as('lastAt'))
    .where('payerId', 'in', ids)
    .where('status', '=', 'success')
    .groupBy(['payerId', 'currency'])
    .orderBy('currency')
    .execute()
  return { owners, teams, paid }
}

async function readRows({ acrossCompanies: db, clock }: Store, ids: string[]) {
  const terms = await billingTerms.read(db)
  const rows = await companiesWithSubscriptions(db)
    .leftJoin('logos', 'logos.companyId', 'companies.companyId')
    .select(['companies.id', 'name', 'slug', 'country', 'ownerId', 'createdAt', 'dataUrl as logo'])
    .select(['plan', 'period', endsAt.as('endsAt'), statusAt(clock(), terms).as('status')])
    .where('companies.companyId', 'in', ids)
    .execute()
  return { terms, rows: rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)) }
}

/** In the order of the ids. */
export async function readCompanies(store: Store, ids: string[]): Promise<ListedCompany[]> {
  if (ids.length === 0) return []
  const { terms, rows } = await readRows(store, ids)
  const { owners, teams, paid } = await readSurroundings(store.acrossCompanies, ids)
  return rows.map(({ ownerId, createdAt, status, plan, period, endsAt, ...company }) => {
    const owner = owners.find(({ id }) => id === ownerId)
    const team = teams.find(({ companyId }) => companyId === company.id)
    const sums = paid.filter(({ payerId }) => payerId === company.id)
    const lastPaidAt = sums.length > 0 ? Math.max(...sums.map(({ lastAt }) => lastAt)) : null
    const payments = { total_paid: sums, last_paid_at: isoTime(lastPaidAt) }
    const subscription = { status, plan, period, ends_at: isoTime(endsAt) }
    return {
      ...company,
      created_at: isoTime(createdAt),
      owner: owner ? presentPerson(owner) : null,
      member_count: team?.size ?? 0,
      last_active_at: isoTime(team?.lastSeenAt ?? null),
      billing: terms.enabled ? { ...subscription, ...payments } : null,
    }
  })
}

export async function readCompanyWithMembers(store: Store, id: string) {
  const [company] = await readCompanies(store, [id])
  if (!company) throw refusal('company-not-found', { params: { slug: id } })
  const members = membersOf(store.acrossCompanies, [id]).selectAll('users').orderBy('users.name')
  return { ...company, members: (await members.execute()).map(presentPerson) }
}

export async function readSubscription(store: Store, id: string) {
  const [row] = (await readRows(store, [id])).rows
  if (!row) throw refusal('company-not-found', { params: { slug: id } })
  return { status: row.status, plan: row.plan, period: row.period, ends_at: isoTime(row.endsAt) }
}
