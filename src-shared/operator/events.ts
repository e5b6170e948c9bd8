export type OperatorEvent = { readonly type: 'user.unblocked'; readonly userId: string }
