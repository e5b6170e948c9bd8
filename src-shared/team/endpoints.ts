export const teamEndpoints = {}
