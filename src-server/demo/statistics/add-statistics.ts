import { markStale } from '../../statistics/stale'
import type { DemoPart } from '../scene'

/** The usual jobs do the counting, once the demo is open. */
export const addStatistics: DemoPart = (transaction) =>
  markStale(transaction, ['tickets', 'contacts', 'audiences'], transaction.now)
