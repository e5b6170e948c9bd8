import type { Role } from '../../companies/role'
import { changesIn, inGroup, written, type Facts, type Recordings, type Subject } from './recording'

interface Person {
  readonly userId: string
  readonly name: string
}

const ofCompany = inGroup('company', 'company')
const ofMember = inGroup('team', 'user')
const ofRole = inGroup('team', 'role')
const ofInvitation = inGroup('team', 'invitation')
const aboutPhrase = inGroup('company')(({ key, language }: { key: string; language: string }) => ({
  properties: { name: key, locale: language },
}))
const ofKey = inGroup('keys', 'key')

const member = ({ userId, name }: Person): Subject => ({ type: 'user', id: userId, name })
const role = ({ id, name }: Role): Subject => ({ type: 'role', id, name })
const lacking = (one: Role, other: Role) =>
  one.permissions.filter((name) => !other.permissions.includes(name))

function invitation(event: { invitationId: string; email: string | null }): Facts {
  return { subject: { type: 'invitation', id: event.invitationId, name: event.email } }
}

const aboutMember = ofMember((event: Person) => ({ subject: member(event) }))
const aboutMembersRole = ofMember((event: Person & { roleName: string }) => ({
  subject: member(event),
  properties: { role: event.roleName },
}))
const aboutRole = ofRole((event: { role: Role }) => ({
  subject: role(event.role),
  properties: { permissions: event.role.permissions },
}))
const aboutKey = ofKey(({ keyId, name }: { keyId: string; name?: string }) => ({
  subject: { type: 'key', id: keyId, name: name ?? keyId },
}))

export const administrationRecordings = {
  'company.created': ofCompany(({ name }) => ({ subject: { type: 'company', id: null, name } })),
  'company.changed': ofCompany(({ field, before, after }) => ({
    changes: [{ name: field, before: written(before), after: written(after) }],
  })),
  'company.logoSet': ofCompany(),
  'company.logoRemoved': ofCompany(),
  'company.deleted': ofCompany(({ companyId, name }) => ({
    subject: { type: 'company', id: companyId, name },
  })),
  'company.handedOver': aboutMember,
  'role.created': aboutRole,
  'role.deleted': aboutRole,
  'role.changed': ofRole(({ before, after }) => ({
    subject: role(after),
    changes: changesIn(['name'], before, after),
    properties: { granted: lacking(after, before), withdrawn: lacking(before, after) },
  })),
  'member.left': aboutMember,
  'member.removed': aboutMember,
  'member.roleGiven': aboutMembersRole,
  'member.roleTaken': aboutMembersRole,
  'member.exceptionChanged': ofMember((event) => ({
    subject: member(event),
    properties: { permission: event.permission },
    changes: [{ name: 'exception', before: event.before, after: event.after }],
  })),
  'invitation.sent': ofInvitation((event) => ({
    ...invitation(event),
    properties: { role: event.roleNames },
  })),
  'invitation.accepted': ofInvitation(invitation),
  'invitation.declined': ofInvitation(invitation),
  'invitation.withdrawn': ofInvitation(invitation),
  'apiKey.created': aboutKey,
  'apiKey.revoked': aboutKey,
  'publicKey.added': aboutKey,
  'publicKey.removed': aboutKey,
  'wording.changed': aboutPhrase,
  'wording.removed': aboutPhrase,
  'wording.imported': inGroup('company')(({ count }) => ({ properties: { count } })),
} satisfies Partial<Recordings>
