import type { Role } from '../companies/role'
import type { Exception } from './exception'

interface Person {
  readonly userId: string
  readonly name: string
}

interface AboutInvitation {
  readonly invitationId: string
  /** Null for an invitation by link. */
  readonly email: string | null
  readonly inviterId: string
}

export type TeamEvent =
  | { readonly type: 'role.created' | 'role.deleted'; readonly role: Role }
  | { readonly type: 'role.changed'; readonly before: Role; readonly after: Role }
  | (Person & { readonly type: 'member.left' | 'member.removed' })
  | (Person & {
      readonly type: 'member.roleGiven' | 'member.roleTaken'
      readonly roleId: string
      readonly roleName: string
    })
  | (Person & {
      readonly type: 'member.exceptionChanged'
      readonly permission: string
      readonly before: Exception
      readonly after: Exception
    })
  | (Person & { readonly type: 'company.handedOver'; readonly formerOwnerId: string | null })
  | (AboutInvitation & {
      readonly type: 'invitation.sent'
      readonly roleNames: readonly string[]
      /** The account that can answer it in the console, if there is one. */
      readonly inviteeId: string | null
    })
  | (AboutInvitation & Person & { readonly type: 'invitation.accepted' })
  | (AboutInvitation & { readonly type: 'invitation.declined' | 'invitation.withdrawn' })
