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

/** `passwordHash` is the one that was checked. A reset that has come since must not be outlived. */
export async function startSession(
  store: Store,
  { id: userId, passwordHash }: KnownUser,
  { device, address }: { device: string; address: string },
): Promise<string> {
  const { token, tokenHash } = newToken('session')
  await store.transaction(async ({ acrossCompanies: db, now }) => {
    const { numUpdatedRows } = await db
      .updateTable('users')
      .set({ lastSeenAt: now })
      .where('id', '=', userId)
      .where('passwordHash', '=', passwordHash)
      .executeTakeFirstOrThrow()
    if (numUpdatedRows === 0n) throw refusal('wrong-credentials')
    await db
      .deleteFrom('sessions')
      .where('userId', '=', userId)
      .where('expiresAt', '<=', now)
      .execute()
    const times = { createdAt: now, lastUsedAt: now, expiresAt: now + LIFETIME }
    await db
      .insertInto('sessions')
      .values({ id: randomUUID(), userId, tokenHash, device, address, ...times })
      .execute()
  })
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
