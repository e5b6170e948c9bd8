import type { Profile } from '../profile/profile'

export type AccountEvent =
  | { readonly type: 'user.signedIn'; readonly userId: string }
  | {
      readonly type: 'user.signInFailed'
      readonly email: string
      readonly code: 'wrong-credentials' | 'too-many-attempts'
    }
  | { readonly type: 'user.signedOut'; readonly userId: string }
  | { readonly type: 'user.registered'; readonly userId: string }
  | {
      readonly type: 'user.profileChanged'
      readonly userId: string
      readonly before: Profile
      readonly after: Profile
    }
  | { readonly type: 'user.passwordChanged'; readonly userId: string }
  | { readonly type: 'user.passwordResetRequested'; readonly userId: string }
  | {
      readonly type: 'user.passwordReset'
      readonly userId: string
      readonly by: 'link' | 'command-line'
    }
  | { readonly type: 'user.deviceRevoked'; readonly userId: string; readonly device: string }
  | { readonly type: 'registration.opened' | 'registration.closed' }
