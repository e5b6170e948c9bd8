import { accountRoutes } from './accounts/routes'
import { activity } from './activity/feature'
import { alerts } from './alerts/feature'
import { appeals } from './appeals/feature'
import { attachments } from './attachments/feature'
import { billing } from './billing/feature'
import { companies } from './companies/feature'
import { purgeAfterDeletion, purgeJob } from './contacts/purge'
import { contactRoutes } from './contacts/routes'
import { forEveryCompany } from './customers/customer-routes'
import { customers } from './customers/feature'
import { diagnostics } from './diagnostics/feature'
import type { Feature } from './feature'
import { languages } from './languages/feature'
import { mail } from './mail/feature'
import { metricsRoutes } from './metrics/routes'
import { broadcasts } from './notifications/broadcasts/feature'
import { contactInbox } from './notifications/contact-inbox/feature'
import { notices } from './notifications/notices/feature'
import { operatorsDesk } from './operator/feature'
import { publicPages } from './pages/feature'
import { portal } from './portal/feature'
import { profile } from './profile/feature'
import { roadmap } from './roadmap/feature'
import { segmentRoutes } from './segments/routes'
import { unlinkAfterRemoval, unlinkJob } from './segments/unlink'
import { statistics } from './statistics/feature'
import { pruneJob, schedulePruning } from './sync/prune'
import { syncRoutes } from './sync/routes'
import { untagAfterDeletion, untagJob } from './tags/untag'
import { team } from './team/feature'
import { eraseConversations } from './tickets/erase'
import { forgetPersonalViews } from './tickets/forget-views'
import { ownTicketRoutes } from './tickets/own/routes'
import { ticketRoutes } from './tickets/routes'
import { scheduleWaking, wakeJob } from './tickets/wake'
import { transfer } from './transfer/feature'
import { translation } from './translation/feature'
import { widgetProtocol } from './widget-protocol/feature'
import { widget } from './widget/feature'
import { wording } from './wording/feature'

export const features: readonly Feature[] = [
  { routes: accountRoutes },
  { routes: syncRoutes, subscribers: [schedulePruning], jobs: [pruneJob] },
  { routes: ticketRoutes, subscribers: [eraseConversations] },
  { subscribers: [scheduleWaking, forgetPersonalViews], jobs: [wakeJob] },
  { subscribers: [untagAfterDeletion], jobs: [untagJob] },
  { routes: (api, store) => forEveryCompany(api, (scope) => ownTicketRoutes(scope, store)) },
  { routes: contactRoutes, subscribers: [purgeAfterDeletion], jobs: [purgeJob] },
  { routes: segmentRoutes, subscribers: [unlinkAfterRemoval], jobs: [unlinkJob] },
  attachments,
  customers,
  broadcasts,
  notices,
  contactInbox,
  mail,
  statistics,
  roadmap,
  widgetProtocol,
  widget,
  wording,
  publicPages,
  portal,
  profile,
  languages,
  companies,
  team,
  appeals,
  billing,
  operatorsDesk,
  transfer,
  translation,
  alerts,
  diagnostics,
  { routes: metricsRoutes },
  activity,
]

export const subscribers = features.flatMap((feature) => feature.subscribers ?? [])
export const jobs = features.flatMap((feature) => feature.jobs ?? [])
