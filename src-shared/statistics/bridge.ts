export const statisticsQueries = {}
export const statisticsCommands = {}
