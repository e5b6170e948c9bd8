export const appealEndpoints = {}
