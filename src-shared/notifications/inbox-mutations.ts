export const inboxMutations = {}
