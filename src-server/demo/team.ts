import { newMember, type Company, type Member } from '#shared/companies/company'
import { grantablePermissions } from '#shared/companies/permissions'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { NO_PASSWORD } from '../accounts/passwords'
import { createUser, findUser } from '../accounts/users'
import { foundCompany } from '../companies/create-company'
import type { ServerTransaction } from '../database/store'
import type { MarketName } from './contacts/markets'

/** Invented. It sells stock and order software to small shops and wholesalers. */
const COMPANY_NAME = 'Tallyloft'
export const TIME_ZONE = 'Europe/Berlin'

interface Profile extends Pick<Member, 'name' | 'email'> {
  /** The markets whose customers this person answers. */
  readonly serves: readonly MarketName[]
}

export interface Agent extends Profile {
  readonly id: string
}

export interface Team {
  readonly owner: Agent
  readonly colleagues: readonly Agent[]
}

export const OWNER: Profile = {
  name: 'Nora Lindqvist',
  email: 'nora@tallyloft.example',
  serves: ['british', 'german'],
}

const COLLEAGUES: readonly Profile[] = [
  { name: 'Sam Okafor', email: 'sam@tallyloft.example', serves: ['british', 'american'] },
  {
    name: 'Iryna Melnyk',
    email: 'iryna@tallyloft.example',
    serves: ['british', 'ukrainian', 'polish'],
  },
  {
    name: 'Camille Weiss',
    email: 'camille@tallyloft.example',
    serves: ['british', 'french', 'german'],
  },
  {
    name: 'Diego Ferreira',
    email: 'diego@tallyloft.example',
    serves: ['american', 'spanish', 'portuguese'],
  },
  {
    name: 'Mei Hayashi',
    email: 'mei@tallyloft.example',
    serves: ['british', 'japanese', 'chinese'],
  },
]

async function hire(server: ServerTransaction, { name, email, serves }: Profile) {
  if (await findUser(server.acrossCompanies, email)) {
    throw refusal('demo-address-taken', { params: { email } })
  }
  return { ...(await createUser(server, { name, email, passwordHash: NO_PASSWORD })), serves }
}

/** The company and its members, none of whom can sign in yet. Call `lockPlatform` before. */
export async function foundTeam(
  server: ServerTransaction,
): Promise<{ company: Company; team: Team }> {
  const owner = await hire(server, OWNER)
  const colleagues: Agent[] = []
  for (const profile of COLLEAGUES) colleagues.push(await hire(server, profile))
  const company = await foundCompany(
    server,
    { name: COMPANY_NAME, kind: 'demo', timeZone: TIME_ZONE },
    owner,
  )
  const grants = [...grantablePermissions]
  await server.inCompany(company.id, SYSTEM, ({ feed, now }) =>
    feed.put(
      'member',
      colleagues.map((colleague) => ({ ...newMember(colleague, now), grants })),
    ),
  )
  return { company, team: { owner, colleagues } }
}
