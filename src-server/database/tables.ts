import type { AccountTables } from '../accounts/tables'
import type { CompaniesTables } from '../companies/tables'
import type { JobTables } from '../jobs/tables'
import type { SyncTables } from '../sync/tables'
import type { CustomerTables } from '../customers/tables'
import type { TransferTables } from '../transfer/tables'
import type { MailTables } from '../mail/tables'
import type { StatisticsTables } from '../statistics/tables'
import type { NotificationTables } from '../notifications/tables'
import type { PortalTables } from '../portal/tables'
import type { AlertTables } from '../alerts/tables'
import type { MailHistoryTables, SlowWorkTables } from '../diagnostics/tables'
import type { LocationTables } from '../origin/tables'

/** Tables whose every row belongs to one company, as a handle bound to that company sees them. */
export type CompanyTables = AlertTables &
  CompaniesTables &
  CustomerTables &
  JobTables &
  MailHistoryTables &
  MailTables &
  NotificationTables &
  PortalTables &
  StatisticsTables &
  TransferTables &
  SyncTables

export type AllTables = AccountTables &
  LocationTables &
  SlowWorkTables & {
    [Name in keyof CompanyTables]: CompanyTables[Name] & { companyId: string }
  } & {
    /** One row. The epoch changes when the data is restored from a backup. */
    serverIdentity: { id: string; epoch: string }
  }
