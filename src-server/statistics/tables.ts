import type { Stored } from '../sync/tables'

export interface StatisticsTables {
  broadcastStatistics: Stored<'broadcastStatistics'>
  dailyStatistics: Stored<'dailyStatistics'>
  rollUps: {
    subject: string
    /** 1 from a change until the count that will include it begins. A job is waiting meanwhile. */
    stale: number
    running: number
    /** No count begins before this. While one is running, it is the end of its lease. */
    restsUntil: number
  }
}
