import { refusal } from '#shared/problems/problem'
import { MINUTE } from '#shared/time/clock'
import type { ServerTransaction, Store } from '../database/store'

export interface Attempt {
  readonly email: string
  /** The network address that it came from. */
  readonly address: string
}

const WINDOW = 15 * MINUTE
/** The tight limit is on the pair, so that one stranger cannot lock an agent out. */
const LIMITS = { pair: 5, email: 50, address: 50 }

/**
 * Counts an attempt as failed until it succeeds, so that guesses sent side by side are counted
 * too. The count is in the database, where every node sees it.
 */
export async function admitAttempt(store: Store, attempt: Attempt): Promise<void> {
  const { email, address } = attempt
  await store.transaction(async ({ acrossCompanies: db, now }) => {
    // Rewriting the one identity row makes the attempts of all nodes take turns.
    await db
      .updateTable('serverIdentity')
      .set((eb) => ({ id: eb.ref('id') }))
      .execute()
    await db
      .deleteFrom('signInAttempts')
      .where('madeAt', '<=', now - WINDOW)
      .execute()
    const recent = await db
      .selectFrom('signInAttempts')
      .selectAll()
      .where((eb) => eb('email', '=', email).or('address', '=', address))
      .orderBy('madeAt', 'desc')
      .execute()
    const byEmail = recent.filter((other) => other.email === email)
    const blocking =
      byEmail.filter((other) => other.address === address)[LIMITS.pair - 1] ??
      byEmail[LIMITS.email - 1] ??
      recent.filter((other) => other.address === address)[LIMITS.address - 1]
    if (blocking) {
      const minutes = Math.ceil((blocking.madeAt + WINDOW - now) / MINUTE)
      throw refusal('too-many-attempts', { params: { minutes } })
    }
    await db.insertInto('signInAttempts').values({ email, address, madeAt: now }).execute()
  })
}

export async function forgiveAttempts(store: Store, { email, address }: Attempt): Promise<void> {
  await store.acrossCompanies
    .deleteFrom('signInAttempts')
    .where('email', '=', email)
    .where('address', '=', address)
    .execute()
}

/** Wrong guesses at a password that is gone are no reason to keep its owner waiting. */
export async function forgetAttemptsOn(server: ServerTransaction, email: string): Promise<void> {
  await server.acrossCompanies.deleteFrom('signInAttempts').where('email', '=', email).execute()
}
