import type { AccountTables } from '../accounts/tables'
import type { CompaniesTables } from '../companies/tables'
import type { JobTables } from '../jobs/tables'
import type { SyncTables } from '../sync/tables'

/** Tables whose every row belongs to one company, as a handle bound to that company sees them. */
export type CompanyTables = CompaniesTables & JobTables & SyncTables

export type AllTables = AccountTables & {
  [Name in keyof CompanyTables]: CompanyTables[Name] & { companyId: string }
} & {
  /** One row. The epoch changes when the data is restored from a backup. */
  serverIdentity: { id: string; epoch: string }
}
