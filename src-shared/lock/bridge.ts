export const lockQueries = {}

export const lockCommands = {}
