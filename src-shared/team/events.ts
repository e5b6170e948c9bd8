export type TeamEvent = { readonly type: 'member.left'; readonly userId: string }
