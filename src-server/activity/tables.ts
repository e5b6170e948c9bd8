import type { Stored } from '../sync/tables'

export interface ActivityTables {
  activityEntries: Stored<'activityEntry'> & {
    /** It repeats an entry of the platform company, so the whole server's log leaves it out. */
    isCopy: number
    /** What a search reads. */
    words: string
  }
}
