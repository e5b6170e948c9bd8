import { newMember, type Company, type Member } from '#shared/companies/company'
import { presetRoles, type PresetRole } from '#shared/companies/role'
import { personas } from '#shared/demo/personas'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { DAY } from '#shared/time/clock'
import { NO_PASSWORD } from '../accounts/passwords'
import { createUser, findUser } from '../accounts/users'
import { foundCompany } from '../companies/create-company'
import type { ServerTransaction } from '../database/store'
import type { MarketName } from './contacts/markets'

/** Invented. It sells stock and order software to small shops and wholesalers. */
const COMPANY_NAME = 'Tallyloft'
const AGE = 730 * DAY
export const TIME_ZONE = 'Europe/Berlin'

interface Profile extends Pick<Member, 'name' | 'email'> {
  /** The markets whose customers this person answers. */
  readonly serves: readonly MarketName[]
  readonly joinedDaysAgo?: number
  readonly roles?: readonly PresetRole[]
  readonly exceptions?: Pick<Member, 'grants' | 'revocations'>
}

export interface Agent extends Profile {
  readonly id: string
}

export interface Team {
  readonly owner: Agent
  readonly colleagues: readonly Agent[]
}

export interface Demo {
  readonly company: Company
  readonly team: Team
}

export const OWNER: Profile = {
  ...personas.owner,
  serves: ['british', 'german'],
}

const COLLEAGUES: readonly Profile[] = [
  { ...personas.admin, roles: ['admin'], serves: ['british', 'american'] },
  { ...personas.agent, serves: ['british', 'ukrainian', 'polish'] },
  { ...personas.manager, roles: ['manager'], serves: ['british', 'french', 'german'] },
  {
    name: 'Diego Ferreira',
    email: 'diego@tallyloft.example',
    roles: ['agent', 'communicator'],
    exceptions: { grants: ['roadmap.edit'], revocations: ['broadcasts.send'] },
    serves: ['american', 'spanish', 'portuguese'],
  },
  {
    name: 'Mei Hayashi',
    email: 'mei@tallyloft.example',
    serves: ['british', 'japanese', 'chinese'],
  },
]

/** They answer no tickets. */
const OTHERS: readonly Profile[] = [
  { ...personas.communicator, roles: ['communicator'], serves: [] },
  { ...personas.viewer, roles: ['viewer'], serves: [], joinedDaysAgo: 4 },
]

async function hire(server: ServerTransaction, profile: Profile) {
  const { name, email } = profile
  if (await findUser(server.acrossCompanies, email)) {
    throw refusal('demo-address-taken', { params: { email } })
  }
  const fields = { name, email, passwordHash: NO_PASSWORD, createdAt: server.now - AGE }
  return { ...profile, ...(await createUser(server, fields)) }
}

/** The company and its members, none of whom can sign in yet. Call `lockPlatform` before. */
export async function foundTeam(server: ServerTransaction): Promise<Demo> {
  const owner = await hire(server, OWNER)
  const staff: Agent[] = []
  for (const profile of [...COLLEAGUES, ...OTHERS]) staff.push(await hire(server, profile))
  const details = { name: COMPANY_NAME, kind: 'demo', timeZone: TIME_ZONE, country: 'DE' } as const
  const company = await foundCompany(server, { ...details, createdAt: server.now - AGE }, owner)
  await server.inCompany(company.id, SYSTEM, async ({ db, feed, now }) => {
    const roles = await db.selectFrom('roles').select('id').orderBy('position').execute()
    const idOf = (preset: PresetRole) => roles[presetRoles.indexOf(preset)]?.id ?? []
    const members = staff.map((person, index) => ({
      ...newMember(
        person,
        now - (person.joinedDaysAgo ?? 700 - 45 * index) * DAY,
        (person.roles ?? ['agent']).flatMap(idOf),
      ),
      ...person.exceptions,
    }))
    await feed.put('member', members)
  })
  return { company, team: { owner, colleagues: staff.filter(({ serves }) => serves.length > 0) } }
}
