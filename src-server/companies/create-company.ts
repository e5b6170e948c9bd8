import { randomUUID } from 'node:crypto'
import {
  companyDefaults,
  newMember,
  type Company,
  type NewCompany,
} from '#shared/companies/company'
import { PLATFORM } from '#shared/companies/platform'
import { presetPermissions, presetRoles, type Role } from '#shared/companies/role'
import { SYSTEM } from '#shared/events/domain-event'
import { createTranslator } from '#shared/i18n/translate'
import { refusal } from '#shared/problems/problem'
import { tagPresets, type Tag } from '#shared/tags/tag'
import { DAY } from '#shared/time/clock'
import { systemTimeZone } from '#shared/time/zones'
import { hashPassword, verifyPassword } from '../accounts/passwords'
import { actorOf, createUser, findUser, type User } from '../accounts/users'
import { spendAllowance } from '../customers/rate-limit'
import type { ServerTransaction, Store } from '../database/store'
import { appointIfFirstOperator, lockPlatform } from './platform'

const FOUNDINGS = { name: 'companies', most: 10, period: DAY }

function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g)
  return words?.join('-').slice(0, 48).replace(/-$/, '') ?? 'company'
}

async function freeSlug({ acrossCompanies }: ServerTransaction, name: string): Promise<string> {
  const base = slugOf(name)
  const similar = await acrossCompanies
    .selectFrom('companies')
    .select('slug')
    .where('slug', 'like', `${base}%`)
    .union(
      acrossCompanies
        .selectFrom('deletedCompanies')
        .select('slug')
        .where('slug', 'like', `${base}%`),
    )
    .execute()
  const taken = new Set(similar.map(({ slug }) => slug))
  let slug = base
  for (let suffix = 2; taken.has(slug); suffix++) slug = `${base}-${String(suffix)}`
  return slug
}

function presetTags(createdAt: number): Tag[] {
  const t = createTranslator()
  return tagPresets.map((preset, index) => ({
    ...preset,
    id: randomUUID(),
    name: t(`tags.preset.${preset.preset}`),
    visible: true,
    position: index + 1,
    createdAt,
  }))
}

function firstRoles(createdAt: number): Role[] {
  const t = createTranslator()
  return presetRoles.map((preset, index) => ({
    id: randomUUID(),
    name: t(`permissions.preset.${preset}`),
    permissions: [...presetPermissions[preset]],
    position: index + 1,
    createdAt,
  }))
}

/** The company, its owner, its first roles and tags. Call `lockPlatform` before. */
export async function foundCompany(
  server: ServerTransaction,
  details: Pick<Company, 'name' | 'kind' | 'timeZone'> &
    Partial<Pick<Company, 'country' | 'createdAt'>>,
  owner: User,
  actor = actorOf(owner),
): Promise<Company> {
  const { name } = details
  const company = {
    ...companyDefaults,
    id: randomUUID(),
    slug: await freeSlug(server, name),
    ownerId: owner.id,
    createdAt: server.now,
    ...details,
  }
  await server.inCompany(company.id, actor, async ({ feed, now, emit }) => {
    await feed.put('company', [company])
    await feed.put('member', [newMember(owner, company.createdAt)])
    await feed.put('role', firstRoles(now))
    await feed.put('tag', presetTags(now))
    emit({ type: 'company.created', name })
  })
  return company
}

/** Someone who has an account already can own a further company, if the password is theirs. */
export async function createCompany(store: Store, input: NewCompany): Promise<Company> {
  const { companyName, ownerName, email, password } = input
  const known = await findUser(store.acrossCompanies, email)
  if (known && !(await verifyPassword(password, known.passwordHash))) {
    throw refusal('account-exists', { field: 'email' })
  }
  const passwordHash = known?.passwordHash ?? (await hashPassword(password))
  return store.transaction(async (server) => {
    await lockPlatform(server)
    const owner = known ?? (await createUser(server, { email, name: ownerName, passwordHash }))
    await appointIfFirstOperator(server, owner)
    return foundCompany(
      server,
      { name: companyName, kind: 'regular', timeZone: systemTimeZone() },
      owner,
      SYSTEM,
    )
  })
}

/** For someone who is signed in. */
export function createOwnCompany(
  store: Store,
  owner: User,
  details: Pick<Company, 'name' | 'country' | 'timeZone'>,
): Promise<Company> {
  return store.transaction(async (server) => {
    await server.inCompany(PLATFORM.id, SYSTEM, ({ db, now }) =>
      spendAllowance(db, { limit: FOUNDINGS, subject: owner.id, now }),
    )
    return foundCompany(server, { ...details, kind: 'regular' }, owner)
  })
}
