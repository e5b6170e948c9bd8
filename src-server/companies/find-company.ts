import type { Company } from '#shared/companies/company'
import { refusal } from '#shared/problems/problem'
import type { Store } from '../database/store'
import { decodeRow } from '../sync/row-codec'

/** Real companies in the order of their creation, then demos. The first is the default company. */
export async function listCompanies(store: Store): Promise<Company[]> {
  const rows = await store.acrossCompanies
    .selectFrom('companies')
    .selectAll()
    .where('kind', '!=', 'platform')
    .orderBy((eb) => eb('kind', '=', 'demo'))
    .orderBy('createdAt')
    .execute()
  return rows.map((row) => decodeRow('company', row))
}

export async function requireCompany(store: Store, slug?: string): Promise<Company> {
  const companies = await listCompanies(store)
  const company = companies.find((candidate) => slug === undefined || candidate.slug === slug)
  if (company) return company
  throw slug === undefined
    ? refusal('no-company')
    : refusal('company-not-found', { params: { slug } })
}

export function companiesOfUser(store: Store, userId: string) {
  return store.acrossCompanies
    .selectFrom('members')
    .innerJoin('companies', 'companies.companyId', 'members.companyId')
    .select(['companies.id', 'companies.name', 'companies.slug'])
    .where('members.id', '=', userId)
    .where('companies.kind', '!=', 'platform')
    .orderBy((eb) => eb('companies.ownerId', '=', userId), 'desc')
    .orderBy('companies.createdAt')
    .execute()
}
