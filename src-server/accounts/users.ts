import { randomUUID } from 'node:crypto'
import type { Kysely } from 'kysely'
import { newContact } from '#shared/contacts/contact'
import { SYSTEM } from '#shared/events/domain-event'
import { PLATFORM_ID } from '../companies/platform'
import type { ServerTransaction } from '../database/store'
import type { AllTables } from '../database/tables'

export type User = AllTables['users']

export function findUser(db: Kysely<AllTables>, email: string): Promise<User | undefined> {
  return db.selectFrom('users').selectAll().where('email', '=', email).executeTakeFirst()
}

/** Every user is also a contact of the platform company, under the same id. */
export async function createUser(
  server: ServerTransaction,
  fields: Pick<User, 'email' | 'name' | 'passwordHash'>,
): Promise<User> {
  const user = { id: randomUUID(), ...fields, createdAt: server.now }
  await server.acrossCompanies.insertInto('users').values(user).execute()
  const { id, email, name, createdAt } = user
  await server.inCompany(PLATFORM_ID, SYSTEM, ({ feed }) =>
    feed.put('contact', [newContact({ id, email, name, createdAt })]),
  )
  return user
}
