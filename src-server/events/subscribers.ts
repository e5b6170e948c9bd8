import type { Subscriber } from '../database/company-transaction'
import { schedulePruning } from '../sync/prune'
import { untagAfterDeletion } from '../tags/untag'

/** Features emit events and know nothing of this list. */
export const subscribers: readonly Subscriber[] = [schedulePruning, untagAfterDeletion]
