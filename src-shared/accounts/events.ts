export type AccountEvent =
  | { readonly type: 'user.signedIn'; readonly userId: string }
  | {
      readonly type: 'user.signInFailed'
      readonly email: string
      readonly code: 'wrong-credentials' | 'too-many-attempts'
    }
  | { readonly type: 'user.signedOut'; readonly userId: string }
