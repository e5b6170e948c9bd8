import { randomUUID } from 'node:crypto'
import type { Kysely } from 'kysely'
import { PLATFORM } from '#shared/companies/platform'
import { newContact } from '#shared/contacts/contact'
import { SYSTEM, type Actor } from '#shared/events/domain-event'
import type { ServerTransaction } from '../database/store'
import type { AllTables } from '../database/tables'

export type User = AllTables['users']
export type KnownUser = User & { readonly isOperator: boolean }

export const actorOf = ({ id, name }: Pick<User, 'id' | 'name'>): Actor => ({
  type: 'member',
  id,
  name,
})

async function findUserBy(db: Kysely<AllTables>, column: 'id' | 'email', value: string) {
  const found = await db
    .selectFrom('users')
    .leftJoin('members as operator', (join) =>
      join.onRef('operator.id', '=', 'users.id').on('operator.companyId', '=', PLATFORM.id),
    )
    .selectAll('users')
    .select('operator.id as operatorId')
    .where(`users.${column}`, '=', value)
    .executeTakeFirst()
  if (!found) return undefined
  const { operatorId, ...user } = found
  return { ...user, isOperator: operatorId !== null }
}

export function findUser(db: Kysely<AllTables>, email: string): Promise<KnownUser | undefined> {
  return findUserBy(db, 'email', email)
}

export function findUserById(db: Kysely<AllTables>, id: string): Promise<KnownUser | undefined> {
  return findUserBy(db, 'id', id)
}

/** Every user is also a contact of the platform company, under the same id. */
export async function createUser(
  server: ServerTransaction,
  fields: Pick<User, 'email' | 'name' | 'passwordHash'> & Partial<User>,
): Promise<User> {
  const user = {
    id: randomUUID(),
    phone: null,
    country: null,
    locale: null,
    blockedAt: null,
    blockReason: null,
    deletedAt: null,
    lastSeenAt: null,
    createdAt: server.now,
    ...fields,
  }
  await server.acrossCompanies.insertInto('users').values(user).execute()
  const { id, email, name, country, locale, createdAt } = user
  const profile = { email, name, country, locale, registeredAt: createdAt }
  await server.inCompany(PLATFORM.id, SYSTEM, ({ feed }) =>
    feed.put('contact', [newContact({ id, ...profile, createdAt })]),
  )
  return user
}
