import { teamEndpoints } from '#shared/team/endpoints'
import type { Store } from '../database/store'
import type { Feature } from '../feature'
import type { Api } from '../http/access'
import { administration } from './administer'
import { proveByReset } from './invitations/address-proof'
import { invitationPage } from './invitations/page'
import { invitationRoutes } from './invitations/routes'
import { endMembership, handOver } from './membership'
import { tellOfTeam } from './notices'
import { setException, setRole } from './rights'
import { createRole, deleteRole, updateRole } from './roles'
import { unassignAfterLeaving, unassignJob, unassignOnReopening } from './unassign'

function teamRoutes(api: Api, store: Store): void {
  const serve = administration(api, store)
  serve(teamEndpoints['roles.create'], createRole)
  serve(teamEndpoints['roles.update'], updateRole)
  serve(teamEndpoints['roles.delete'], deleteRole)
  serve(teamEndpoints['members.giveRole'], (admin, { id, role_id: roleId }) =>
    setRole(admin, { id, roleId, isGiven: true }),
  )
  serve(teamEndpoints['members.takeRole'], (admin, { id, role_id: roleId }) =>
    setRole(admin, { id, roleId, isGiven: false }),
  )
  serve(teamEndpoints['members.setException'], setException)
  serve(teamEndpoints['members.remove'], (admin, { id }) => endMembership(admin, id))
  serve(teamEndpoints['company.leave'], (admin) => endMembership(admin, admin.user.id))
  serve(teamEndpoints['company.handOver'], (admin, input) => handOver(admin, input.member_id))
}

export const team: Feature = {
  async routes(api, store) {
    teamRoutes(api, store)
    invitationRoutes(api, store)
    await invitationPage(api, store)
  },
  subscribers: [unassignAfterLeaving, unassignOnReopening, tellOfTeam, proveByReset],
  jobs: [unassignJob],
}
