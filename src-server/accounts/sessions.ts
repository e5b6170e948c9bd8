import { randomUUID } from 'node:crypto'
import { refusal } from '#shared/problems/problem'
import { DAY, MINUTE } from '#shared/time/clock'
import type { Store } from '../database/store'
import { hashToken, newToken } from './tokens'
import { findUserById, type KnownUser } from './users'

/** Counted from the last use. */
const LIFETIME = 30 * DAY
/** A use is noted this seldom, so that a request is not also a write. */
const USE_PRECISION = 10 * MINUTE

export interface Session {
  readonly id: string
  readonly user: KnownUser
}

async function noteUse({ acrossCompanies: db }: Store, id: string, userId: string, now: number) {
  const use = { lastUsedAt: now, expiresAt: now + LIFETIME }
  await db.updateTable('sessions').set(use).where('id', '=', id).execute()
  await db.updateTable('users').set({ lastSeenAt: now }).where('id', '=', userId).execute()
}

export async function startSession(
  store: Store,
  userId: string,
  { device, address }: { device: string; address: string },
): Promise<string> {
  const { token, tokenHash } = newToken('session')
  const id = randomUUID()
  const now = store.clock()
  const times = { createdAt: now, lastUsedAt: now, expiresAt: now + LIFETIME }
  const db = store.acrossCompanies
  await db
    .deleteFrom('sessions')
    .where('userId', '=', userId)
    .where('expiresAt', '<=', now)
    .execute()
  await db
    .insertInto('sessions')
    .values({ id, userId, tokenHash, device, address, ...times })
    .execute()
  await noteUse(store, id, userId, now)
  return token
}

export async function requireSession(store: Store, token: string): Promise<Session> {
  const now = store.clock()
  const session = await store.acrossCompanies
    .selectFrom('sessions')
    .select(['id', 'userId', 'lastUsedAt'])
    .where('tokenHash', '=', hashToken(token))
    .where('expiresAt', '>', now)
    .executeTakeFirst()
  const user = session && (await findUserById(store.acrossCompanies, session.userId))
  if (!session || !user) throw refusal('unauthenticated')
  if (session.lastUsedAt < now - USE_PRECISION) await noteUse(store, session.id, user.id, now)
  return { id: session.id, user }
}

export async function endSession(store: Store, { id }: Session): Promise<void> {
  await store.acrossCompanies.deleteFrom('sessions').where('id', '=', id).execute()
}
