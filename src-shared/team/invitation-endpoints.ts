import { z } from 'zod'
import { companyNameSchema } from '../accounts/standing'
import { endpoint, noAnswer, noInput } from '../api/endpoint'
import { emailAddress, id, line } from '../text/fields'

export const INVITATION_DAYS = 7

const invitationSchema = z.object({
  id,
  email: z.string().nullable(),
  role_ids: z.array(id),
  inviter_name: z.string(),
  /** `lapsed`: its sender has gone, or can no longer hand out its roles. */
  state: z.enum(['pending', 'expired', 'lapsed']),
  expires_at: z.iso.datetime(),
})

const issuedSchema = z.object({
  id,
  email: z.string().nullable(),
  /** Only its hash is stored, so no other answer has it. */
  url: z.string(),
  mailed: z.boolean(),
  expires_at: z.iso.datetime(),
})

const receivedSchema = z.object({
  id,
  company_name: z.string(),
  inviter_name: z.string(),
  inviter_email: z.string(),
  role_names: z.array(z.string()),
})

export type ListedInvitation = z.infer<typeof invitationSchema>
export type IssuedInvitation = z.infer<typeof issuedSchema>
export type ReceivedInvitation = z.infer<typeof receivedSchema>

const invites = { permission: 'members.invite', input: z.object({ id }) } as const
const isInvited = { permission: 'user', input: z.object({ id }) } as const

export const invitationEndpoints = {
  'invitations.list': endpoint({
    ...invites,
    method: 'GET',
    path: 'invitations',
    input: noInput,
    output: z.object({ data: z.array(invitationSchema), sends_mail: z.boolean() }),
  }),
  'invitations.create': endpoint({
    ...invites,
    method: 'POST',
    path: 'invitations',
    status: 201,
    input: z.object({
      email: emailAddress.nullable().default(null),
      role_ids: z.array(id).max(100).default([]),
    }),
    output: issuedSchema,
  }),
  'invitations.renew': endpoint({
    ...invites,
    method: 'POST',
    path: 'invitations/:id/renewal',
    status: 201,
    output: issuedSchema,
  }),
  'invitations.withdraw': endpoint({
    ...invites,
    method: 'DELETE',
    path: 'invitations/:id',
    output: noAnswer,
  }),
  'invitations.received': endpoint({
    ...isInvited,
    method: 'GET',
    path: 'received-invitations',
    input: noInput,
    output: z.object({ data: z.array(receivedSchema) }),
  }),
  'invitations.accept': endpoint({
    ...isInvited,
    method: 'POST',
    path: 'received-invitations/:id/acceptance',
    output: companyNameSchema,
  }),
  'invitations.decline': endpoint({
    ...isInvited,
    method: 'DELETE',
    path: 'received-invitations/:id',
    output: noAnswer,
  }),
  'invitations.redeem': endpoint({
    ...isInvited,
    method: 'POST',
    path: 'memberships',
    status: 201,
    input: z.object({ token: line(200) }),
    output: companyNameSchema,
  }),
}
