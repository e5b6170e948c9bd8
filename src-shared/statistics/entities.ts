export const statisticsEntities = {} as const
