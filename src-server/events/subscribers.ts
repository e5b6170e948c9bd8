import type { Subscriber } from '../database/company-transaction'
import { unlinkAfterRemoval } from '../segments/unlink'
import { schedulePruning } from '../sync/prune'
import { untagAfterDeletion } from '../tags/untag'
import { eraseConversations } from '../tickets/erase'

/** Features emit events and know nothing of this list. */
export const subscribers: readonly Subscriber[] = [
  schedulePruning,
  untagAfterDeletion,
  unlinkAfterRemoval,
  eraseConversations,
]
