import { isoTime } from '#shared/api/fields'
import { PLATFORM } from '#shared/companies/platform'
import { refusal } from '#shared/problems/problem'
import type { Device } from '#shared/profile/endpoints'
import type { Session } from '../accounts/sessions'
import { actorOf } from '../accounts/users'
import type { Store } from '../database/store'

/** The asking device comes first, and then the others by their last use. */
export async function listDevices(store: Store, { id, user }: Session): Promise<Device[]> {
  const sessions = await store.acrossCompanies
    .selectFrom('sessions')
    .select(['id', 'device', 'address', 'createdAt', 'lastUsedAt'])
    .where('userId', '=', user.id)
    .where('expiresAt', '>', store.clock())
    .orderBy((eb) => eb('id', '=', id), 'desc')
    .orderBy('lastUsedAt', 'desc')
    .orderBy('id')
    .execute()
  return sessions.map((session) => ({
    id: session.id,
    name: session.device,
    address: session.address,
    signed_in_at: isoTime(session.createdAt),
    last_used_at: isoTime(session.lastUsedAt),
    current: session.id === id,
  }))
}

export function revokeDevice(store: Store, { user }: Session, id: string): Promise<void> {
  return store.transaction((server) =>
    server.inCompany(PLATFORM.id, actorOf(user), async ({ emit }) => {
      const ended = await server.acrossCompanies
        .deleteFrom('sessions')
        .where('id', '=', id)
        .where('userId', '=', user.id)
        .returning('device')
        .executeTakeFirst()
      if (!ended) throw refusal('device-not-found')
      emit({ type: 'user.deviceRevoked', userId: user.id, device: ended.device })
    }),
  )
}
