export const diagnosticsEndpoints = {}
