import type { AccountTables } from '../accounts/tables'
import type { ActivityTables } from '../activity/tables'
import type { AlertTables } from '../alerts/tables'
import type { AttachmentTables } from '../attachments/tables'
import type { BillingTables } from '../billing/tables'
import type { CompaniesTables } from '../companies/tables'
import type { CustomerTables } from '../customers/tables'
import type { MailHistoryTables, SlowWorkTables } from '../diagnostics/tables'
import type { JobTables } from '../jobs/tables'
import type { MailTables } from '../mail/tables'
import type { NotificationTables } from '../notifications/tables'
import type { LocationTables } from '../origin/tables'
import type { PortalTables } from '../portal/tables'
import type { ProfileTables } from '../profile/tables'
import type { StatisticsTables } from '../statistics/tables'
import type { SyncTables } from '../sync/tables'
import type { TeamTables } from '../team/tables'
import type { TransferTables } from '../transfer/tables'
import type { TranslationTables } from '../translation/tables'

/** Tables whose every row belongs to one company, as a handle bound to that company sees them. */
export type CompanyTables = ActivityTables &
  AlertTables &
  AttachmentTables &
  BillingTables &
  CompaniesTables &
  CustomerTables &
  JobTables &
  MailHistoryTables &
  MailTables &
  NotificationTables &
  PortalTables &
  StatisticsTables &
  SyncTables &
  TeamTables &
  TranslationTables &
  TransferTables

interface ServerTables extends AccountTables, LocationTables, ProfileTables, SlowWorkTables {
  /** One row. The epoch changes when the data is restored from a backup. */
  serverIdentity: { id: string; epoch: string }
  serverSettings: { name: string; value: string }
}

export type AllTables = ServerTables & {
  [Name in keyof CompanyTables]: CompanyTables[Name] & { companyId: string }
}
