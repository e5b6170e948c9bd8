import { sql } from 'kysely'
import type { Company } from '#shared/companies/company'
import { refusal } from '#shared/problems/problem'
import { storable } from '#shared/text/fields'
import { preparedAcrossCompanies, type Slots } from '../database/prepared'
import type { Store } from '../database/store'
import { decodeRow } from '../sync/row-codec'

type Database = Store['acrossCompanies']

/** Real companies in the order of their creation, then demos. The first is the default company. */
function companiesInOrder(db: Database) {
  return db
    .selectFrom('companies')
    .selectAll()
    .where('kind', '!=', 'platform')
    .orderBy((eb) => eb('kind', '=', 'demo'))
    .orderBy('createdAt')
}

function deletedDefault(db: Database) {
  return db.selectFrom('deletedCompanies').select('id').where('wasDefault', '=', 1)
}

const defaultCompany = preparedAcrossCompanies((db) =>
  companiesInOrder(db)
    .where((eb) => eb.not(eb.exists(deletedDefault(db))))
    // SQLite plans a statement anew each time that its limit is a parameter.
    .limit(sql.lit(1)),
)

const companyNamed = preparedAcrossCompanies((db, slot: Slots<{ slug: string }>) =>
  companiesInOrder(db).where('slug', '=', slot('slug')),
)

export async function listCompanies(store: Store): Promise<Company[]> {
  const rows = await companiesInOrder(store.acrossCompanies).execute()
  return rows.map((row) => decodeRow('company', row))
}

/**
 * Without a slug, the default company. Once that is deleted there is none, since the sites that
 * embed its widget would otherwise send their customers to another tenant.
 */
export async function findCompany(
  { acrossCompanies: db }: Pick<Store, 'acrossCompanies'>,
  slug?: string,
): Promise<Company | undefined> {
  const [row] = await (slug === undefined
    ? defaultCompany(db, {})
    : companyNamed(db, { slug: storable(slug) }))
  return row && decodeRow('company', row)
}

export async function requireCompany(store: Store, slug?: string): Promise<Company> {
  const company = await findCompany(store, slug)
  if (company) return company
  if (slug !== undefined) throw refusal('company-not-found', { params: { slug } })
  const wasDeleted = await deletedDefault(store.acrossCompanies).executeTakeFirst()
  throw refusal(wasDeleted ? 'no-default-company' : 'no-company')
}
