import { sql, type ExpressionBuilder, type Kysely, type SqlBool } from 'kysely'
import { stateOf, type UserState } from '#shared/accounts/block'
import { isoTime } from '#shared/api/fields'
import { PLATFORM } from '#shared/companies/platform'
import {
  USER_PAGE_SIZE,
  type ListedUser,
  type UserDetail,
  type UserFilter,
} from '#shared/operator/endpoints'
import { refusal } from '#shared/problems/problem'
import { findUserById, type KnownUser } from '../accounts/users'
import type { AllTables } from '../database/tables'

type Database = Kysely<AllTables>
type Users = ExpressionBuilder<AllTables, 'users'>

function isIn(eb: Users, state: UserState) {
  if (state === 'deleted') return eb('deletedAt', 'is not', null)
  return eb('deletedAt', 'is', null).and('blockedAt', state === 'blocked' ? 'is not' : 'is', null)
}

/** SQLite folds the case of ASCII alone, so a word is also tried as a name would begin with it. */
function hasWord(eb: Users, word: string) {
  const lower = word.toLowerCase()
  const spellings = new Set([word, lower, lower.replace(/^./u, (first) => first.toUpperCase())])
  return eb.or(
    [...spellings].map((spelling) => {
      const pattern = `%${spelling.replace(/[!%_]/g, '!$&')}%`
      return sql<SqlBool>`lower(name || ' ' || email) like lower(${pattern}) escape '!'`
    }),
  )
}

function usersMatching(db: Database, { search, state }: UserFilter) {
  const words = search.split(' ').filter(Boolean)
  return db
    .selectFrom('users')
    .where((eb) =>
      eb.and([...words.map((word) => hasWord(eb, word)), ...(state ? [isIn(eb, state)] : [])]),
    )
}

function presentListed(user: KnownUser, companyCount: number): ListedUser {
  return {
    id: user.id,
    name: user.name,
    email: user.email,
    state: stateOf(user),
    is_operator: user.isOperator,
    company_count: companyCount,
    last_seen_at: isoTime(user.lastSeenAt),
    created_at: isoTime(user.createdAt),
  }
}

/** The newest first. A page beyond the last gives the last. */
export async function listUsers(db: Database, filter: UserFilter) {
  const matching = usersMatching(db, filter)
  const { total } = await matching
    .select((eb) => eb.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow()
  const page = Math.min(filter.page, Math.max(1, Math.ceil(total / USER_PAGE_SIZE)))
  const users = await matching
    .selectAll()
    .orderBy('createdAt', 'desc')
    .orderBy('email')
    .offset((page - 1) * USER_PAGE_SIZE)
    .limit(USER_PAGE_SIZE)
    .execute()
  const ids = users.map(({ id }) => id)
  const members = db.selectFrom('members').select(['id', 'companyId'])
  const seats = ids.length > 0 ? await members.where('id', 'in', ids).execute() : []
  const data = users.map((user) => {
    const own = seats.filter(({ id }) => id === user.id)
    const isOperator = own.some(({ companyId }) => companyId === PLATFORM.id)
    return presentListed({ ...user, isOperator }, own.length - Number(isOperator))
  })
  return { data, page, total }
}

export function companiesOf(db: Database, userId: string) {
  return db
    .selectFrom('members')
    .innerJoin('companies', 'companies.companyId', 'members.companyId')
    .select(['companies.id', 'companies.name', 'companies.ownerId'])
    .where('members.id', '=', userId)
    .where('companies.kind', '!=', 'platform')
    .orderBy('companies.name')
    .execute()
}

export async function readUser(db: Database, userId: string): Promise<UserDetail> {
  const user = await findUserById(db, userId)
  if (!user) throw refusal('user-not-found')
  const companies = await companiesOf(db, userId)
  return {
    ...presentListed(user, companies.length),
    phone: user.phone,
    country: user.country,
    locale: user.locale,
    blocked_at: isoTime(user.blockedAt),
    block_reason: user.blockReason,
    deleted_at: isoTime(user.deletedAt),
    companies: companies.map(({ id, name, ownerId }) => ({
      id,
      name,
      is_owner: ownerId === userId,
    })),
  }
}
