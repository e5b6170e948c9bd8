import { randomUUID } from 'node:crypto'
import { presetRoles, type PresetRole } from '#shared/companies/role'
import { INVITATION_DAYS } from '#shared/team/invitation-endpoints'
import { DAY } from '#shared/time/clock'
import { newToken } from '../../accounts/tokens'
import type { DemoPart } from '../scene'

const INVITED: readonly { email: string | null; role: PresetRole; daysAgo: number }[] = [
  { email: 'lucia@tallyloft.example', role: 'agent', daysAgo: 1 },
  { email: null, role: 'viewer', daysAgo: 3 },
  { email: 'anders@tallyloft.example', role: 'communicator', daysAgo: 12 },
]

/** Nobody knows their links. Renewing one gives a link that works. */
export const addInvitations: DemoPart = async ({ db }, { now, team: { owner } }) => {
  const roles = await db.selectFrom('roles').select('id').orderBy('position').execute()
  const invitations = INVITED.map(({ email, role, daysAgo }) => ({
    id: randomUUID(),
    email,
    roleIds: JSON.stringify([roles[presetRoles.indexOf(role)]?.id]),
    inviterId: owner.id,
    inviterName: owner.name,
    linkHash: newToken('invitation').tokenHash,
    mailedHash: null,
    createdAt: now - daysAgo * DAY,
    expiresAt: now + (INVITATION_DAYS - daysAgo) * DAY,
  }))
  await db.insertInto('invitations').values(invitations).execute()
}
