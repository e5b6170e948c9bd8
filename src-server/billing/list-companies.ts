import { expressionBuilder, type Kysely } from 'kysely'
import { PAGE_SIZE, type CompanyQuery } from '#shared/billing/endpoints'
import type { CompanySort } from '#shared/billing/listed-company'
import type { Store } from '../database/store'
import type { AllTables } from '../database/tables'
import { foundAmong } from './quick-search'
import { companiesWithSubscriptions, readCompanies } from './read-companies'
import { sumOfAmounts } from './read-payments'
import { endsAt, statusAt } from './status'
import { billingTerms } from './terms'

const eb = expressionBuilder<AllTables, 'companies' | 'subscriptions'>()

async function searchCondition(db: Kysely<AllTables>, search: string) {
  const candidates = await db
    .selectFrom('companies')
    .leftJoin('users as owner', 'owner.id', 'companies.ownerId')
    .select(['companies.id', 'companies.name', 'owner.name as ownerName', 'owner.email'])
    .execute()
  return foundAmong('companies.id', candidates, search)
}

async function conditionsOf({ acrossCompanies: db, clock }: Store, query: CompanyQuery) {
  const status = statusAt(clock(), await billingTerms.read(db))
  const given = <Value, Condition>(value: Value | undefined, by: (value: Value) => Condition) =>
    value === undefined ? [] : [by(value)]
  return [
    ...(query.search ? [await searchCondition(db, query.search)] : []),
    ...given(query.status, (wanted) => eb(status, '=', wanted)),
    ...given(query.plan, (plan) => eb('plan', '=', plan)),
    ...given(query.country, (country) => eb('country', '=', country)),
    ...given(query.created_from, (time) => eb('createdAt', '>=', time)),
    ...given(query.created_before, (time) => eb('createdAt', '<', time)),
    ...given(query.ends_from, (time) => eb(endsAt, '>=', time)),
    ...given(query.ends_before, (time) => eb(endsAt, '<', time)),
  ]
}

function sortKey(sort: CompanySort, currency: string) {
  return {
    created: eb.ref('companies.createdAt'),
    expiry: endsAt,
    members: eb
      .selectFrom('members')
      .select(({ fn }) => fn.countAll().as('size'))
      .whereRef('members.companyId', '=', 'companies.companyId'),
    total_paid: eb
      .selectFrom('payments')
      .select(sumOfAmounts.as('amount'))
      .whereRef('payerId', '=', 'companies.companyId')
      .where('status', '=', 'success')
      .where('currency', '=', currency),
  }[sort]
}

async function valuesInUse(db: Kysely<AllTables>) {
  const distinct = async (column: 'country' | 'plan') => {
    const values = companiesWithSubscriptions(db).select(column).distinct().orderBy(column)
    return (await values.execute()).flatMap((row) => row[column] ?? [])
  }
  const currencies = await db
    .selectFrom('payments')
    .select('currency')
    .where('status', '=', 'success')
    .groupBy('currency')
    .orderBy(({ fn }) => fn.countAll(), 'desc')
    .orderBy('currency')
    .execute()
  return {
    countries: await distinct('country'),
    plans: await distinct('plan'),
    currencies: currencies.map(({ currency }) => currency),
  }
}

export async function listCompanies(store: Store, query: CompanyQuery) {
  const db = store.acrossCompanies
  const inUse = await valuesInUse(db)
  const matching = companiesWithSubscriptions(db).where(eb.and(await conditionsOf(store, query)))
  const key = sortKey(query.sort, query.currency ?? inUse.currencies[0] ?? '')
  const page = await matching
    .select('companies.id')
    .orderBy(key, (order) => order[query.order]().nullsLast())
    .orderBy('companies.slug')
    .limit(PAGE_SIZE)
    .offset((query.page - 1) * PAGE_SIZE)
    .execute()
  const { total } = await matching
    .select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow()
  const ids = page.map(({ id }) => id)
  return { data: await readCompanies(store, ids), total, ...inUse }
}
