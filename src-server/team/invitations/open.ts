import type { Company } from '#shared/companies/company'
import type { Role } from '#shared/companies/role'
import { refusal, Refusal } from '#shared/problems/problem'
import { hashToken } from '../../accounts/tokens'
import { findUserById, type User } from '../../accounts/users'
import { bindToCompany } from '../../database/company-scope'
import type { Store } from '../../database/store'
import { readRoster } from '../roster'
import { hasProvedAddress } from './address-proof'
import { decodeInvitation, rolesOffered, stateOfInvitation, type Invitation } from './invitation'

type Reach = Pick<Store, 'acrossCompanies'>

/** What gives someone the right to answer: a link, or an account with the invited address. */
export type Claim = { readonly token: string } | { readonly id: string; readonly user: User }

export interface OpenInvitation {
  readonly invitation: Invitation
  readonly company: Company
  readonly roles: readonly Role[]
  readonly inviter: User
  /** The claim was the link from the mail. */
  readonly provesAddress: boolean
}

async function addressedTo(reach: Reach, { id, email }: User) {
  if (!(await hasProvedAddress(reach, id))) return []
  const all = reach.acrossCompanies.selectFrom('invitations').selectAll()
  return all.where('email', '=', email).orderBy('createdAt').execute()
}

async function findClaimed(reach: Reach, claim: Claim) {
  if ('id' in claim) return (await addressedTo(reach, claim.user)).find(({ id }) => id === claim.id)
  const hash = hashToken(claim.token)
  return reach.acrossCompanies
    .selectFrom('invitations')
    .selectAll()
    .where((eb) => eb('linkHash', '=', hash).or('mailedHash', '=', hash))
    .executeTakeFirst()
}

/** Only reads. Refuses an invitation that can no longer be accepted. */
export async function openInvitation(
  reach: Reach,
  claim: Claim,
  now: number,
): Promise<OpenInvitation> {
  const row = await findClaimed(reach, claim)
  if (!row) throw refusal('invitation-not-found')
  const invitation = decodeInvitation(row)
  const roster = await readRoster(bindToCompany(reach.acrossCompanies, row.companyId))
  const inviter = await findUserById(reach.acrossCompanies, invitation.inviterId)
  const state = stateOfInvitation(invitation, roster, inviter, now)
  if (state === 'expired') throw refusal('invitation-expired')
  if (state === 'lapsed' || !inviter) throw refusal('invitation-lapsed')
  return {
    invitation,
    inviter,
    company: roster.company,
    roles: rolesOffered(roster, invitation),
    provesAddress: 'token' in claim && hashToken(claim.token) === invitation.mailedHash,
  }
}

/** Those that the user could accept now. */
export async function invitationsFor(store: Store, user: User): Promise<OpenInvitation[]> {
  const open: OpenInvitation[] = []
  for (const { id } of await addressedTo(store, user)) {
    try {
      open.push(await openInvitation(store, { id, user }, store.clock()))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
  }
  return open
}
