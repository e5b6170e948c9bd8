import type { Subscriber } from '../database/company-transaction'
import { findRows } from '../sync/row-codec'

/** Nobody else could ever see or delete them. The views that the member shared stay. */
export const forgetPersonalViews: Subscriber = async ({ db, feed }, event) => {
  if (event.type !== 'member.left' && event.type !== 'member.removed') return
  for (const { id } of await findRows(db, 'savedView', 'ownerId', [event.userId])) {
    await feed.remove('savedView', id)
  }
}
