export type AccountEvent =
  | { readonly type: 'user.signedIn'; readonly userId: string }
  | { readonly type: 'user.signInFailed'; readonly email: string }
  | { readonly type: 'user.signedOut'; readonly userId: string }
