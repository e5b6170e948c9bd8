import { isoTime } from '#shared/api/fields'
import { invitationEndpoints as endpoints } from '#shared/team/invitation-endpoints'
import { actorOf, findUserById } from '../../accounts/users'
import type { CompanyStore, Store } from '../../database/store'
import { callerOf, sessionOf, type Api } from '../../http/access'
import { serve } from '../../http/serve'
import { smtpUrlFor } from '../../mail/smtp'
import { administration } from '../administer'
import { readRoster } from '../roster'
import { accept, decline } from './answer'
import { readInvitations, stateOfInvitation } from './invitation'
import { invite, renew, withdraw } from './issue'
import { invitationsFor, type OpenInvitation } from './open'

async function listSent(store: Store, { db, clock, settings }: CompanyStore) {
  const roster = await readRoster(db)
  const data = []
  for (const invitation of await readInvitations(db)) {
    const inviter = await findUserById(store.acrossCompanies, invitation.inviterId)
    data.push({
      id: invitation.id,
      email: invitation.email,
      role_ids: invitation.roleIds,
      inviter_name: invitation.inviterName,
      state: stateOfInvitation(invitation, roster, inviter, clock()),
      expires_at: isoTime(invitation.expiresAt),
    })
  }
  return { data, sends_mail: smtpUrlFor(roster.company, settings) !== undefined }
}

function presentReceived({ invitation, company, inviter, roles }: OpenInvitation) {
  return {
    id: invitation.id,
    company_name: company.name,
    inviter_name: inviter.name,
    inviter_email: inviter.email,
    role_names: roles.map(({ name }) => name),
  }
}

function invitersRoutes(api: Api, store: Store): void {
  const administer = administration(api, store)
  serve(api, endpoints['invitations.list'], (_input, request) =>
    listSent(store, callerOf(request).company),
  )
  administer(endpoints['invitations.create'], (admin, { email, role_ids: roleIds }) =>
    invite(admin, { email, roleIds }),
  )
  administer(endpoints['invitations.renew'], (admin, { id }) => renew(admin, id))
  administer(endpoints['invitations.withdraw'], async (admin, { id }) => {
    await withdraw(admin, id)
  })
}

function inviteesRoutes(api: Api, store: Store): void {
  serve(api, endpoints['invitations.received'], async (_input, request) => ({
    data: (await invitationsFor(store, sessionOf(request).user)).map(presentReceived),
  }))
  serve(api, endpoints['invitations.accept'], ({ id }, request) => {
    const { user } = sessionOf(request)
    return accept(store, { id, user }, user)
  })
  serve(api, endpoints['invitations.decline'], ({ id }, request) => {
    const { user } = sessionOf(request)
    return decline(store, { id, user }, actorOf(user))
  })
  serve(api, endpoints['invitations.redeem'], ({ token }, request) =>
    accept(store, { token }, sessionOf(request).user),
  )
}

export function invitationRoutes(api: Api, store: Store): void {
  invitersRoutes(api, store)
  inviteesRoutes(api, store)
}
