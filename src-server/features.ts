import { accountRoutes } from './accounts/routes'
import { purgeAfterDeletion, purgeJob } from './contacts/purge'
import { contactRoutes } from './contacts/routes'
import { customers } from './customers/feature'
import type { Feature } from './feature'
import { mail } from './mail/feature'
import { broadcasts } from './notifications/broadcasts/feature'
import { contactInbox } from './notifications/contact-inbox/feature'
import { notices } from './notifications/notices/feature'
import { unlinkAfterRemoval, unlinkJob } from './segments/unlink'
import { statistics } from './statistics/feature'
import { pruneJob, schedulePruning } from './sync/prune'
import { syncRoutes } from './sync/routes'
import { untagAfterDeletion, untagJob } from './tags/untag'
import { eraseConversations } from './tickets/erase'
import { ticketRoutes } from './tickets/routes'

export const features: readonly Feature[] = [
  { routes: accountRoutes },
  { routes: syncRoutes, subscribers: [schedulePruning], jobs: [pruneJob] },
  { routes: ticketRoutes, subscribers: [eraseConversations] },
  { subscribers: [untagAfterDeletion], jobs: [untagJob] },
  { routes: contactRoutes, subscribers: [purgeAfterDeletion], jobs: [purgeJob] },
  { subscribers: [unlinkAfterRemoval], jobs: [unlinkJob] },
  customers,
  broadcasts,
  notices,
  contactInbox,
  mail,
  statistics,
]

export const subscribers = features.flatMap((feature) => feature.subscribers ?? [])
export const jobs = features.flatMap((feature) => feature.jobs ?? [])
