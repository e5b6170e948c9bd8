export const transferEndpoints = {}
