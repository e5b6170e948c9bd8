import { companyDefaults, newMember } from '#shared/companies/company'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import type { ServerTransaction } from '../database/store'
import { findRow } from '../sync/row-codec'

interface Person {
  readonly id: string
  readonly name: string
  readonly email: string
}

/** Creates the platform company if need be. Its lock also makes set-ups take turns. */
export function lockPlatform(server: ServerTransaction): Promise<void> {
  return server.inCompany(PLATFORM.id, SYSTEM, async ({ db, feed, now, emit }) => {
    if (await findRow(db, 'company', PLATFORM.id)) return
    await feed.put('company', [
      { ...companyDefaults, ...PLATFORM, kind: 'platform', ownerId: null, createdAt: now },
    ])
    emit({ type: 'company.created', name: PLATFORM.name })
  })
}

export function appointIfFirstOperator(server: ServerTransaction, user: Person): Promise<void> {
  return server.inCompany(PLATFORM.id, SYSTEM, async ({ db, feed, now }) => {
    const platform = await findRow(db, 'company', PLATFORM.id)
    if (platform?.ownerId !== null) return
    await feed.put('company', [{ ...platform, ownerId: user.id }])
    await feed.put('member', [newMember(user, now)])
  })
}
