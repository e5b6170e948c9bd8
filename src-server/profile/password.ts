import { randomUUID } from 'node:crypto'
import { PLATFORM } from '#shared/companies/platform'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal, Refusal } from '#shared/problems/problem'
import { hashPassword } from '../accounts/passwords'
import type { Session } from '../accounts/sessions'
import { checkCredentials } from '../accounts/sign-in'
import { forgetAttemptsOn } from '../accounts/throttle'
import { actorOf, findUser, type User } from '../accounts/users'
import type { CompanyTransaction } from '../database/company-transaction'
import type { ServerTransaction, Store } from '../database/store'
import { mailAboutAccount } from './account-mail'
import { endLinks, readLink } from './links'

interface Replacement {
  readonly user: User
  readonly passwordHash: string
  readonly keptSessionId?: string
}

/** Whatever the old password had opened ends with it. */
async function replacePassword(
  server: ServerTransaction,
  platform: CompanyTransaction,
  { user, passwordHash, keptSessionId = '' }: Replacement,
): Promise<void> {
  const { id, email, name, locale } = user
  const db = server.acrossCompanies
  await db.updateTable('users').set({ passwordHash }).where('id', '=', id).execute()
  await db
    .deleteFrom('sessions')
    .where('userId', '=', id)
    .where('id', '!=', keptSessionId)
    .execute()
  await endLinks(server, platform, user)
  await forgetAttemptsOn(server, email)
  const mail = { id: randomUUID(), kind: 'passwordChanged' } as const
  await mailAboutAccount(platform, { contactId: id, email, name, locale }, mail)
}

export async function changePassword(
  store: Store,
  { id: keptSessionId, user }: Session,
  { current, password, address }: { current: string; password: string; address: string },
): Promise<void> {
  await checkCredentials(store, { email: user.email, address }, current).catch((error: unknown) => {
    const isWrong = error instanceof Refusal && error.has('wrong-credentials')
    throw isWrong ? refusal('wrong-password', { field: 'current_password' }) : error
  })
  const passwordHash = await hashPassword(password)
  await store.transaction((server) =>
    server.inCompany(PLATFORM.id, actorOf(user), async (platform) => {
      // A reset that came while the passwords were being hashed has ended this session.
      const latest = await findUser(server.acrossCompanies, user.email)
      if (latest?.passwordHash !== user.passwordHash) throw refusal('unauthenticated')
      await replacePassword(server, platform, { user, passwordHash, keptSessionId })
      platform.emit({ type: 'user.passwordChanged', userId: user.id })
    }),
  )
}

export async function userToReset(db: Store['acrossCompanies'], token: string, now: number) {
  const { user } = await readLink(db, { token, purpose: 'reset', now })
  if (!user) throw refusal('link-expired')
  return user
}

export async function resetByLink(store: Store, token: string, password: string): Promise<void> {
  const user = await userToReset(store.acrossCompanies, token, store.clock())
  const passwordHash = await hashPassword(password)
  await store.transaction((server) =>
    server.inCompany(PLATFORM.id, actorOf(user), async (platform) => {
      await userToReset(server.acrossCompanies, token, platform.now)
      await replacePassword(server, platform, { user, passwordHash })
      platform.emit({ type: 'user.passwordReset', userId: user.id, by: 'link' })
    }),
  )
}

export async function resetByCommand(store: Store, user: User, password: string): Promise<void> {
  const passwordHash = await hashPassword(password)
  await store.transaction((server) =>
    server.inCompany(PLATFORM.id, SYSTEM, async (platform) => {
      await replacePassword(server, platform, { user, passwordHash })
      platform.emit({ type: 'user.passwordReset', userId: user.id, by: 'command-line' })
    }),
  )
}
