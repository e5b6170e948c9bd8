export const voteMutations = {}
