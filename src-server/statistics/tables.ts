export type StatisticsTables = object
