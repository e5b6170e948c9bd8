import type { Company } from '#shared/companies/company'
import { refusal } from '#shared/problems/problem'
import { storable } from '#shared/text/fields'
import type { Store } from '../database/store'
import { decodeRow } from '../sync/row-codec'

/** Real companies in the order of their creation, then demos. The first is the default company. */
function companiesInOrder(store: Store) {
  return store.acrossCompanies
    .selectFrom('companies')
    .selectAll()
    .where('kind', '!=', 'platform')
    .orderBy((eb) => eb('kind', '=', 'demo'))
    .orderBy('createdAt')
}

export async function listCompanies(store: Store): Promise<Company[]> {
  const rows = await companiesInOrder(store).execute()
  return rows.map((row) => decodeRow('company', row))
}

/** Without a slug, the default company. */
export async function findCompany(store: Store, slug?: string): Promise<Company | undefined> {
  const all = companiesInOrder(store)
  const named = slug === undefined ? all : all.where('slug', '=', storable(slug))
  const row = await named.limit(1).executeTakeFirst()
  return row && decodeRow('company', row)
}

export async function requireCompany(store: Store, slug?: string): Promise<Company> {
  const company = await findCompany(store, slug)
  if (company) return company
  throw slug === undefined
    ? refusal('no-company')
    : refusal('company-not-found', { params: { slug } })
}
