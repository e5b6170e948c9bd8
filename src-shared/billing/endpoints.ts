export const billingEndpoints = {}
