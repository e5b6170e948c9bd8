export const transferQueries = {}

export const transferCommands = {}
