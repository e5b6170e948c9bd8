export const activityEndpoints = {}
