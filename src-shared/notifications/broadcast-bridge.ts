export const broadcastQueries = {}
