import { z } from 'zod'
import { lackingOf } from '#shared/team/authority'
import type { ListedInvitation } from '#shared/team/invitation-endpoints'
import type { KnownUser } from '../../accounts/users'
import type { CompanyDatabase } from '../../database/company-scope'
import type { CompanyTransaction } from '../../database/company-transaction'
import { heldBy, type Roster } from '../roster'
import type { TeamTables } from '../tables'

export type Invitation = Omit<TeamTables['invitations'], 'roleIds'> & { roleIds: string[] }

export function decodeInvitation(row: TeamTables['invitations']): Invitation {
  return { ...row, roleIds: z.array(z.string()).parse(JSON.parse(row.roleIds)) }
}

export async function readInvitations(db: CompanyDatabase): Promise<Invitation[]> {
  const rows = await db.selectFrom('invitations').selectAll().orderBy('createdAt', 'desc').execute()
  return rows.map(decodeInvitation)
}

export function rolesOffered({ roles }: Roster, { roleIds }: Pick<Invitation, 'roleIds'>) {
  return roles.filter(({ id }) => roleIds.includes(id))
}

/** An invitation holds only for as long as its sender could send it again. */
export function stateOfInvitation(
  invitation: Invitation,
  roster: Roster,
  inviter: KnownUser | undefined,
  now: number,
): ListedInvitation['state'] {
  if (invitation.expiresAt <= now) return 'expired'
  const offered = rolesOffered(roster, invitation).flatMap(({ permissions }) => permissions)
  const lacking = lackingOf(heldBy(roster, inviter), ['members.invite', ...offered])
  return lacking.length > 0 ? 'lapsed' : 'pending'
}

/** Ends both of its links, and gives what an event says about it. */
export async function closeInvitation({ db }: CompanyTransaction, invitation: Invitation) {
  const { id, email, inviterId } = invitation
  await db.deleteFrom('invitations').where('id', '=', id).execute()
  return { invitationId: id, email, inviterId }
}
