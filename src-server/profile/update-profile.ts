import { isDeepStrictEqual } from 'node:util'
import { PLATFORM } from '#shared/companies/platform'
import { updateContact } from '#shared/contacts/rule-steps'
import type { Profile } from '#shared/profile/profile'
import { actorOf, type User } from '../accounts/users'
import { lockPlatform } from '../companies/platform'
import type { ServerTransaction, Store } from '../database/store'
import { applyRule } from '../sync/apply-rule'
import { findRow } from '../sync/row-codec'

async function renameMembers(server: ServerTransaction, user: Pick<User, 'id' | 'name'>) {
  const memberships = await server.acrossCompanies
    .selectFrom('members')
    .select('companyId')
    .where('id', '=', user.id)
    .execute()
  for (const { companyId } of memberships) {
    await server.inCompany(companyId, actorOf(user), async ({ db, feed }) => {
      const member = await findRow(db, 'member', user.id)
      if (member) await feed.put('member', [{ ...member, name: user.name }])
    })
  }
}

/** Notices and their mail go to the user's contact in the platform company, which follows suit. */
export function updateProfile(store: Store, user: User, changes: Partial<Profile>): Promise<void> {
  const { id } = user
  return store.transaction(async (server) => {
    await lockPlatform(server)
    const db = server.acrossCompanies
    const before = await db
      .selectFrom('users')
      .select(['name', 'phone', 'country', 'locale'])
      .where('id', '=', id)
      .executeTakeFirstOrThrow()
    const after = { ...before, ...changes }
    if (isDeepStrictEqual(after, { ...before })) return
    const { name, country, locale } = after
    await db.updateTable('users').set(after).where('id', '=', id).execute()
    await server.inCompany(PLATFORM.id, actorOf(user), (platform) =>
      applyRule(platform, (context) => {
        const contact = context.rows.get('contact', id)
        if (contact) updateContact(context, contact, { name, country, locale })
        context.emit({ type: 'user.profileChanged', userId: id, before, after })
      }),
    )
    if (name !== before.name) await renameMembers(server, { id, name })
  })
}
