import type { AccountEvent } from '#shared/accounts/events'
import type { SignInAnswer, SignInRequest } from '#shared/accounts/sign-in'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { companiesOfUser } from '../companies/find-company'
import { PLATFORM_ID } from '../companies/platform'
import { readIdentity } from '../database/identity'
import type { Store } from '../database/store'
import { verifyPassword } from './passwords'
import { endSession, requireSession, startSession } from './sessions'
import { admitAttempt, forgiveAttempts } from './throttle'
import { findUser } from './users'

/** An account belongs to no one company, so its events are the platform's. */
function announce(store: Store, event: AccountEvent): Promise<void> {
  return store.company(PLATFORM_ID).write(SYSTEM, ({ emit }) => {
    emit(event)
    return Promise.resolve()
  })
}

export async function signIn(
  store: Store,
  { email, password, device }: SignInRequest,
  address: string,
): Promise<SignInAnswer> {
  await admitAttempt(store, { email, address })
  const user = await findUser(store.acrossCompanies, email)
  const matches = await verifyPassword(password, user?.passwordHash)
  if (!user || !matches) {
    await announce(store, { type: 'user.signInFailed', email })
    throw refusal('wrong-credentials')
  }
  await forgiveAttempts(store, { email, address })
  await announce(store, { type: 'user.signedIn', userId: user.id })
  return {
    token: await startSession(store, user.id, device),
    serverId: (await readIdentity(store)).id,
    user: { id: user.id, name: user.name, email: user.email },
    companies: await companiesOfUser(store, user.id),
  }
}

export async function signOut(store: Store, token: string): Promise<void> {
  const session = await requireSession(store, token)
  await endSession(store, session)
  await announce(store, { type: 'user.signedOut', userId: session.userId })
}
