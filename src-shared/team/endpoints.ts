import { z } from 'zod'
import { endpoint, noAnswer, noInput } from '../api/endpoint'
import { grantablePermissions } from '../companies/permissions'
import { id, line } from '../text/fields'
import { exceptions } from './exception'
import { invitationEndpoints } from './invitation-endpoints'

const permission = z.enum(grantablePermissions)
const roleFields = z.object({ name: line(60), permissions: z.array(permission).max(200) })
const manages = { permission: 'members.manage', output: noAnswer } as const
const membersRole = {
  ...manages,
  path: 'members/:id/roles/:role_id',
  input: z.object({ id, role_id: id }),
} as const

// A member's rights change one at a time, so that two admins never undo each other's work.
export const teamEndpoints = {
  ...invitationEndpoints,
  'roles.create': endpoint({
    ...manages,
    method: 'POST',
    path: 'roles',
    status: 201,
    input: roleFields,
    output: z.object({ id }),
  }),
  'roles.update': endpoint({
    ...manages,
    method: 'PATCH',
    path: 'roles/:id',
    input: roleFields.partial().extend({ id }),
  }),
  'roles.delete': endpoint({
    ...manages,
    method: 'DELETE',
    path: 'roles/:id',
    input: z.object({ id }),
  }),
  'members.giveRole': endpoint({ ...membersRole, method: 'PUT' }),
  'members.takeRole': endpoint({ ...membersRole, method: 'DELETE' }),
  'members.setException': endpoint({
    ...manages,
    method: 'PUT',
    path: 'members/:id/permissions/:permission',
    input: z.object({ id, permission, exception: z.enum(exceptions) }),
  }),
  'members.remove': endpoint({
    method: 'DELETE',
    path: 'members/:id',
    permission: 'members.remove',
    input: z.object({ id }),
    output: noAnswer,
  }),
  'company.leave': endpoint({
    method: 'DELETE',
    path: 'membership',
    permission: 'company.view',
    despiteBlock: true,
    input: noInput,
    output: noAnswer,
  }),
  'company.handOver': endpoint({
    method: 'PUT',
    path: 'company/owner',
    permission: 'owner',
    despiteBlock: true,
    input: z.object({ member_id: id }),
    output: noAnswer,
  }),
}
