import { companyDefaults } from '#shared/companies/company'
import { SYSTEM } from '#shared/events/domain-event'
import type { ServerTransaction } from '../database/store'
import { findRow } from '../sync/row-codec'

/** The built-in company whose members are the operators, and whose contacts are all users. */
export const PLATFORM_ID = '00000000-0000-4000-8000-000000000000'
const PLATFORM_SLUG = 'platform'

interface Person {
  readonly id: string
  readonly name: string
  readonly email: string
}

/** Creates the platform company if need be. Its lock also makes set-ups take turns. */
export function lockPlatform(server: ServerTransaction): Promise<void> {
  return server.inCompany(PLATFORM_ID, SYSTEM, async ({ db, feed, now, emit }) => {
    if (await findRow(db, 'company', PLATFORM_ID)) return
    const name = 'Deskhand'
    await feed.put('company', [
      {
        ...companyDefaults,
        id: PLATFORM_ID,
        kind: 'platform',
        name,
        slug: PLATFORM_SLUG,
        ownerId: null,
        createdAt: now,
      },
    ])
    emit({ type: 'company.created', name })
  })
}

export function appointIfFirstOperator(server: ServerTransaction, user: Person): Promise<void> {
  return server.inCompany(PLATFORM_ID, SYSTEM, async ({ db, feed, now }) => {
    const platform = await findRow(db, 'company', PLATFORM_ID)
    if (platform?.ownerId !== null) return
    const { id, name, email } = user
    await feed.put('company', [{ ...platform, ownerId: id }])
    await feed.put('member', [{ id, name, email, grants: [], createdAt: now }])
  })
}
