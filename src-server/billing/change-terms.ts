import { isDeepStrictEqual } from 'node:util'
import type { BillingTerms } from '#shared/billing/terms'
import { PLATFORM } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { lockPlatform } from '../companies/platform'
import type { ServerTransaction } from '../database/store'
import { findRows } from '../sync/row-codec'
import { scheduleReminders } from './reminders'
import { billingTerms } from './terms'
import { startMissingTrials } from './trials'

export async function changeTerms(server: ServerTransaction, actor: Actor, after: BillingTerms) {
  await lockPlatform(server)
  const before = await billingTerms.read(server.acrossCompanies)
  if (isDeepStrictEqual(before, after)) return
  await billingTerms.write(server.acrossCompanies, after)
  if (after.enabled && !before.enabled) await startMissingTrials(server, actor)
  await server.inCompany(PLATFORM.id, actor, async (platform) => {
    if (after.enabled) await scheduleReminders(platform)
    // A synced write here wakes every console, which then asks for its standing.
    await platform.feed.put('company', await findRows(platform.db, 'company', 'id', [PLATFORM.id]))
    platform.emit({ type: 'billingTerms.changed', before, after })
  })
}
