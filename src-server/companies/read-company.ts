import type { Company } from '#shared/companies/company'
import type { CompanyDatabase } from '../database/company-scope'
import { decodeRow } from '../sync/row-codec'

/** The company that the handle is bound to. */
export async function readCompany(db: CompanyDatabase): Promise<Company> {
  return decodeRow(
    'company',
    await db.selectFrom('companies').selectAll().executeTakeFirstOrThrow(),
  )
}
