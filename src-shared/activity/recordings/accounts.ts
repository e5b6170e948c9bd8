import { changesIn, inGroup, type EventOf, type Recordings, type Subject } from './recording'

const ofUser = inGroup('accounts', 'user')
const user = ({ userId }: { userId: string }): Subject => ({ type: 'user', id: userId })
const plainly = ofUser((event: { userId: string }) => ({ subject: user(event) }))

const stateChanged = ofUser(
  (event: EventOf<'user.blocked' | 'user.unblocked' | 'user.deleted' | 'user.restored'>) => ({
    subject: user(event),
    properties: { reason: event.reason },
    changes: [{ name: 'state', before: event.before, after: event.after }],
  }),
)

export const accountRecordings = {
  'user.signedIn': plainly,
  'user.signedOut': plainly,
  'user.signInFailed': ofUser(({ email, code }) => ({
    subject: { type: 'user', id: null, name: email },
    code,
  })),
  'user.registered': plainly,
  'user.profileChanged': ofUser((event) => ({
    subject: user(event),
    changes: changesIn(['name', 'phone', 'country', 'locale'], event.before, event.after),
  })),
  'user.passwordChanged': plainly,
  'user.passwordResetRequested': plainly,
  'user.passwordReset': ofUser((event) => ({ subject: user(event), properties: { by: event.by } })),
  'user.deviceRevoked': ofUser((event) => ({
    subject: user(event),
    properties: { device: event.device },
  })),
  'user.blocked': stateChanged,
  'user.unblocked': stateChanged,
  'user.deleted': stateChanged,
  'user.restored': stateChanged,
  'registration.opened': inGroup('accounts')(),
  'registration.closed': inGroup('accounts')(),
} satisfies Partial<Recordings>
