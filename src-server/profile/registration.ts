import { z } from 'zod'
import { PLATFORM } from '#shared/companies/platform'
import type { Actor } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { hashPassword } from '../accounts/passwords'
import { actorOf, createUser } from '../accounts/users'
import { lockPlatform } from '../companies/platform'
import { defineServerSetting } from '../database/server-setting'
import type { Store } from '../database/store'
import { endLinks, readLink } from './links'

type Database = Store['acrossCompanies']

export const registration = defineServerSetting(
  'registration',
  z.object({ open: z.boolean().default(false) }),
)

export async function requireOpenRegistration(db: Database): Promise<void> {
  if (!(await registration.read(db)).open) throw refusal('registration-closed')
}

export function setRegistration(store: Store, actor: Actor, open: boolean): Promise<void> {
  return store.transaction((server) =>
    server.inCompany(PLATFORM.id, actor, async ({ emit }) => {
      const db = server.acrossCompanies
      if ((await registration.read(db)).open === open) return
      await registration.write(db, { open })
      emit({ type: open ? 'registration.opened' : 'registration.closed' })
    }),
  )
}

/** An invitation may have given the address an account since the link was mailed. */
export async function addressToRegister(db: Database, token: string, now: number) {
  const { email, user } = await readLink(db, { token, purpose: 'register', now })
  if (user) throw refusal('link-expired')
  await requireOpenRegistration(db)
  return email
}

/** Only now is there an account, with a password that the owner of the address has chosen. */
export async function register(
  store: Store,
  token: string,
  { name, password, locale }: { name: string; password: string; locale: string },
) {
  await addressToRegister(store.acrossCompanies, token, store.clock())
  const passwordHash = await hashPassword(password)
  return store.transaction(async (server) => {
    await lockPlatform(server)
    const email = await addressToRegister(server.acrossCompanies, token, server.now)
    const user = await createUser(server, { email, name, passwordHash, locale })
    await server.inCompany(PLATFORM.id, actorOf(user), async (platform) => {
      await endLinks(server, platform, user)
      platform.emit({ type: 'user.registered', userId: user.id })
    })
    return user
  })
}
