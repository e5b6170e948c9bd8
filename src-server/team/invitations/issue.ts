import { randomUUID } from 'node:crypto'
import { isoTime } from '#shared/api/fields'
import { createTranslator } from '#shared/i18n/translate'
import { refusal } from '#shared/problems/problem'
import { requireHeld } from '#shared/team/authority'
import { INVITATION_DAYS, type IssuedInvitation } from '#shared/team/invitation-endpoints'
import { DAY, HOUR } from '#shared/time/clock'
import { newToken } from '../../accounts/tokens'
import { findUser } from '../../accounts/users'
import { spendAllowance } from '../../customers/rate-limit'
import { queueMail } from '../../mail/queue'
import { smtpUrlFor } from '../../mail/smtp'
import type { Administration } from '../administer'
import { requireRole } from '../roster'
import { hasProvedAddress } from './address-proof'
import { closeInvitation, decodeInvitation, rolesOffered, type Invitation } from './invitation'

export const INVITATION_PATH = '/invitation'

const SENDING = { name: 'invitations', most: 100, period: HOUR }
/** For how long an invitation that has expired is still listed, to be renewed. */
const EXPIRED_KEPT = 30 * DAY

type Offer = Pick<Invitation, 'email' | 'roleIds'>

function newLink({ transaction }: Administration) {
  const { token, tokenHash } = newToken('invitation')
  return { url: `${transaction.settings.siteUrl}${INVITATION_PATH}?token=${token}`, tokenHash }
}

/** The mail has a link of its own, which only the address's reader knows. Gives its hash. */
async function mailInvitation(admin: Administration, id: string, email: string): Promise<string> {
  const { transaction, server, company, user } = admin
  const { url, tokenHash } = newLink(admin)
  const locale = (await findUser(server.acrossCompanies, email))?.locale ?? null
  await queueMail(transaction, id, { contactId: null, email, name: null, locale }, (language) => {
    const t = createTranslator(language)
    const names = { name: user.name, email: user.email, company: company.name }
    const text = t('invitations.mail.text', { count: INVITATION_DAYS })
    return {
      subject: t('invitations.mail.subject', names),
      lead: t('invitations.lead', names),
      body: { text, markdown: text },
      actionUrl: url,
      actionLabel: t('invitations.mail.action'),
    }
  })
  return tokenHash
}

async function findInvitee({ server }: Administration, email: string | null) {
  const user = email === null ? undefined : await findUser(server.acrossCompanies, email)
  return user && (await hasProvedAddress(server, user.id)) ? user.id : null
}

/** It takes the place of an earlier invitation to the same address. */
export async function invite(admin: Administration, offer: Offer): Promise<IssuedInvitation> {
  const { transaction, company, members, user } = admin
  const { db, now } = transaction
  const { email } = offer
  const roles = [...new Set(offer.roleIds)].map((id) => requireRole(admin, id))
  for (const role of roles) requireHeld(admin.held, role.permissions)
  if (members.some((member) => member.email === email)) {
    throw refusal('already-member', { field: 'email' })
  }
  await spendAllowance(db, { limit: SENDING, subject: user.id, now })
  await db
    .deleteFrom('invitations')
    .where((eb) => eb('expiresAt', '<', now - EXPIRED_KEPT).or('email', '=', email ?? ''))
    .execute()

  const id = randomUUID()
  const { url, tokenHash } = newLink(admin)
  const expiresAt = now + INVITATION_DAYS * DAY
  await db
    .insertInto('invitations')
    .values({
      id,
      email,
      roleIds: JSON.stringify(roles.map((role) => role.id)),
      inviterId: user.id,
      inviterName: user.name,
      linkHash: tokenHash,
      mailedHash: email && (await mailInvitation(admin, id, email)),
      createdAt: now,
      expiresAt,
    })
    .execute()
  transaction.emit({
    type: 'invitation.sent',
    invitationId: id,
    email,
    inviterId: user.id,
    inviteeId: await findInvitee(admin, email),
    roleNames: roles.map(({ name }) => name),
  })
  const mailed = email !== null && smtpUrlFor(company, transaction.settings) !== undefined
  return { id, email, url, mailed, expires_at: isoTime(expiresAt) }
}

export async function withdraw({ transaction }: Administration, id: string): Promise<Invitation> {
  const query = transaction.db.selectFrom('invitations').selectAll().where('id', '=', id)
  const row = await query.executeTakeFirst()
  if (!row) throw refusal('invitation-not-found')
  const invitation = decodeInvitation(row)
  const closed = await closeInvitation(transaction, invitation)
  transaction.emit({ type: 'invitation.withdrawn', ...closed })
  return invitation
}

/** The same offer with new links and a new week, now from whoever renews it. */
export async function renew(admin: Administration, id: string): Promise<IssuedInvitation> {
  const earlier = await withdraw(admin, id)
  const roleIds = rolesOffered(admin, earlier).map((role) => role.id)
  return invite(admin, { email: earlier.email, roleIds })
}
