import { randomUUID } from 'node:crypto'
import { refusal } from '#shared/problems/problem'
import { DAY } from '#shared/time/clock'
import type { Store } from '../database/store'
import { hashToken, newToken } from './tokens'

/** Counted from the last use. */
const LIFETIME = 30 * DAY

export interface Session {
  readonly id: string
  readonly userId: string
}

export async function startSession(store: Store, userId: string, device: string): Promise<string> {
  const { token, tokenHash } = newToken('session')
  const now = store.clock()
  const db = store.acrossCompanies
  await db
    .deleteFrom('sessions')
    .where('userId', '=', userId)
    .where('expiresAt', '<=', now)
    .execute()
  await db
    .insertInto('sessions')
    .values({
      id: randomUUID(),
      userId,
      tokenHash,
      device,
      createdAt: now,
      expiresAt: now + LIFETIME,
    })
    .execute()
  return token
}

export async function requireSession(store: Store, token: string): Promise<Session> {
  const now = store.clock()
  const db = store.acrossCompanies
  const session = await db
    .selectFrom('sessions')
    .select(['id', 'userId', 'expiresAt'])
    .where('tokenHash', '=', hashToken(token))
    .where('expiresAt', '>', now)
    .executeTakeFirst()
  if (!session) throw refusal('unauthenticated')
  // Extended once a day, so that a request is not also a write.
  if (session.expiresAt < now + LIFETIME - DAY) {
    const extension = { expiresAt: now + LIFETIME }
    await db.updateTable('sessions').set(extension).where('id', '=', session.id).execute()
  }
  return session
}

export async function endSession(store: Store, { id }: Session): Promise<void> {
  await store.acrossCompanies.deleteFrom('sessions').where('id', '=', id).execute()
}
