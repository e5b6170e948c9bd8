import type { AccountEvent } from '#shared/accounts/events'
import type { SignInAnswer, SignInRequest } from '#shared/accounts/sign-in'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM, type Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { readIdentity } from '../database/identity'
import type { Store } from '../database/store'
import { verifyPassword } from './passwords'
import { endSession, startSession, type Session } from './sessions'
import { readStanding } from './standing'
import { admitAttempt, forgiveAttempts, type Attempt } from './throttle'
import { actorOf, findUser, type KnownUser } from './users'

/** An account belongs to no one company, so its events are the platform's. */
function announce(store: Store, actor: Actor, event: AccountEvent): Promise<void> {
  return store.company(PLATFORM.id).write(actor, ({ emit }) => {
    emit(event)
    return Promise.resolve()
  })
}

/** Every check of a password goes through here, so that none is a way around the limits. */
export async function checkCredentials(
  store: Store,
  attempt: Attempt,
  password: string,
): Promise<KnownUser> {
  const { email } = attempt
  const failed = { type: 'user.signInFailed', email } as const
  await admitAttempt(store, attempt).catch(async (error: unknown) => {
    await announce(store, SYSTEM, { ...failed, code: 'too-many-attempts' })
    throw error
  })
  const user = await findUser(store.acrossCompanies, email)
  const matches = await verifyPassword(password, user?.passwordHash)
  if (!user || !matches) {
    await announce(store, SYSTEM, { ...failed, code: 'wrong-credentials' })
    throw refusal('wrong-credentials')
  }
  await forgiveAttempts(store, attempt)
  return user
}

/** A user who is blocked or deleted can sign in too, to be told so and to write to the operator. */
export async function signIn(
  store: Store,
  { email, password, device }: SignInRequest,
  address: string,
): Promise<SignInAnswer> {
  const user = await checkCredentials(store, { email, address }, password)
  await announce(store, actorOf(user), { type: 'user.signedIn', userId: user.id })
  return {
    token: await startSession(store, user, { device, address }),
    serverId: (await readIdentity(store)).id,
    ...(await readStanding(store, user)),
  }
}

export async function signOut(store: Store, session: Session): Promise<void> {
  await endSession(store, session)
  await announce(store, actorOf(session.user), { type: 'user.signedOut', userId: session.user.id })
}
