export const inboxQueries = {}
export const inboxCommands = {}
