import type { Company } from '#shared/companies/company'
import { refusal } from '#shared/problems/problem'
import { storable } from '#shared/text/fields'
import type { Store } from '../database/store'
import { decodeRow } from '../sync/row-codec'

type Reach = Pick<Store, 'acrossCompanies'>

/** Real companies in the order of their creation, then demos. The first is the default company. */
function companiesInOrder({ acrossCompanies }: Reach) {
  return acrossCompanies
    .selectFrom('companies')
    .selectAll()
    .where('kind', '!=', 'platform')
    .orderBy((eb) => eb('kind', '=', 'demo'))
    .orderBy('createdAt')
}

function deletedDefault({ acrossCompanies }: Reach) {
  return acrossCompanies.selectFrom('deletedCompanies').select('id').where('wasDefault', '=', 1)
}

export async function listCompanies(store: Store): Promise<Company[]> {
  const rows = await companiesInOrder(store).execute()
  return rows.map((row) => decodeRow('company', row))
}

/**
 * Without a slug, the default company. Once that is deleted there is none, since the sites that
 * embed its widget would otherwise send their customers to another tenant.
 */
export async function findCompany(store: Reach, slug?: string): Promise<Company | undefined> {
  const all = companiesInOrder(store)
  const named =
    slug === undefined
      ? all.where((eb) => eb.not(eb.exists(deletedDefault(store))))
      : all.where('slug', '=', storable(slug))
  const row = await named.limit(1).executeTakeFirst()
  return row && decodeRow('company', row)
}

export async function requireCompany(store: Store, slug?: string): Promise<Company> {
  const company = await findCompany(store, slug)
  if (company) return company
  if (slug !== undefined) throw refusal('company-not-found', { params: { slug } })
  const wasDeleted = await deletedDefault(store).executeTakeFirst()
  throw refusal(wasDeleted ? 'no-default-company' : 'no-company')
}
