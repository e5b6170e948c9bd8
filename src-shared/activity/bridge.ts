export const activityQueries = {}

export const activityCommands = {}
