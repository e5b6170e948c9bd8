import type { Credentials } from '#shared/accounts/sign-in'
import type { Company } from '#shared/companies/company'
import { SYSTEM } from '#shared/events/domain-event'
import { refusal } from '#shared/problems/problem'
import { hashPassword, randomPassword } from '../accounts/passwords'
import { findUser } from '../accounts/users'
import { lockPlatform } from '../companies/platform'
import type { ServerTransaction, Store } from '../database/store'
import { decodeRow } from '../sync/row-codec'
import { addActivity } from './activity/add-activity'
import { addAttachments } from './attachments/add-attachments'
import { addContacts } from './contacts/add-contacts'
import { addInvitations } from './invitations/add-invitations'
import { addRoadmap } from './roadmap/add-roadmap'
import type { DemoPart, DemoSize, Scene } from './scene'
import { foundTeam, OWNER, type Demo } from './team'
import { addTickets } from './tickets/add-tickets'
import { addSnoozes } from './views/add-snoozes'
import { addViews } from './views/add-views'
import { addVotes } from './votes/add-votes'
import { linkDuplicates } from './votes/link-duplicates'
import { addMention } from './notices/add-mention'
import { addSavedReplies } from './saved-replies/add-saved-replies'
import { addWording } from './wording/add-wording'
import { addNotices } from './notices/add-notices'
import { addStatistics } from './statistics/add-statistics'
import { addBroadcasts } from './broadcasts/add-broadcasts'

export const DEFAULT_SIZE: DemoSize = { tickets: 600, contacts: 12_000 }

/** In order: a part may refer to the rows of those before it. */
const parts: readonly DemoPart[] = [
  addContacts,
  addTickets,
  addAttachments,
  addVotes,
  addRoadmap,
  linkDuplicates,
  addBroadcasts,
  addNotices,
  addMention,
  addSavedReplies,
  addWording,
  addSnoozes,
  addViews,
  addStatistics,
  addInvitations,
  addActivity,
]

interface DemoOptions extends Partial<DemoSize> {
  readonly password?: string
  readonly onProgress?: Scene['report']
}

async function findDemo({ acrossCompanies }: ServerTransaction): Promise<Company | undefined> {
  const row = await acrossCompanies
    .selectFrom('companies')
    .selectAll()
    .where('kind', '=', 'demo')
    .executeTakeFirst()
  return row && decodeRow('company', row)
}

export async function createDemo(server: ServerTransaction, options: DemoOptions): Promise<Demo> {
  const { tickets = DEFAULT_SIZE.tickets, contacts = DEFAULT_SIZE.contacts } = options
  // A ticket cannot do without a contact.
  const size = { tickets, contacts: Math.max(contacts, Math.min(tickets, 1)) }
  const { company, team } = await foundTeam(server)
  const scene = { now: server.now, size, team, report: options.onProgress ?? (() => undefined) }
  await server.inCompany(company.id, SYSTEM, async (transaction) => {
    for (const addPart of parts) await addPart(transaction, scene)
  })
  return { company, team }
}

/** An account that has joined another company since is someone's own, and no longer the demo's. */
async function setOwnerPassword(
  { acrossCompanies: db }: ServerTransaction,
  demo: Company,
  passwordHash: string,
): Promise<void> {
  const owner = await findUser(db, OWNER.email)
  const elsewhere = await db
    .selectFrom('members')
    .select('id')
    .where('id', '=', demo.ownerId ?? '')
    .where('companyId', '!=', demo.id)
    .executeTakeFirst()
  if (owner?.id !== demo.ownerId || elsewhere) throw refusal('demo-owner-changed')
  await db.updateTable('users').set({ passwordHash }).where('id', '=', owner.id).execute()
}

/**
 * Creates the demo company unless there is one, and gives its owner a new password. It is all one
 * transaction, however large, so that an interruption leaves nothing behind.
 */
export async function openDemo(
  store: Store,
  options: DemoOptions = {},
): Promise<{ company: Company; credentials: Credentials; created: boolean }> {
  const given = options.password
  const { password, hash } =
    given === undefined
      ? await randomPassword()
      : { password: given, hash: await hashPassword(given) }
  return store.transaction(async (server) => {
    await lockPlatform(server)
    const existing = await findDemo(server)
    const company = existing ?? (await createDemo(server, options)).company
    await setOwnerPassword(server, company, hash)
    return { company, credentials: { email: OWNER.email, password }, created: !existing }
  })
}
