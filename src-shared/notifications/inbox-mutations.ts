import { z } from 'zod'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id } from '../text/fields'
import type { InboxItem } from './inbox-item'

const readsInbox = { permission: 'inbox.read', stream: 'inbox' } as const

function markRead({ rows, actor, now }: RuleContext, item: InboxItem): void {
  if (item.userId === actor.id && item.readAt === null) {
    rows.put('inboxItem', { ...item, readAt: now })
  }
}

export const inboxMutations = {
  'inbox.markRead': defineMutation({
    ...readsInbox,
    args: z.object({ itemId: id }),
    subject: ({ itemId }) => itemId,
    apply(context, { itemId }) {
      const item = context.rows.get('inboxItem', itemId)
      // One that has expired in the meantime is nothing to trouble its reader with.
      if (item) markRead(context, item)
    },
  }),

  /** It names the newest notification that was seen, so that what came later stays unread. */
  'inbox.markAllRead': defineMutation({
    ...readsInbox,
    args: z.object({ upToNumber: z.int() }),
    subject: () => 'inbox',
    apply(context, { upToNumber }) {
      for (const item of context.rows.find('inboxItem', 'userId', context.actor.id ?? '')) {
        if (item.notificationNumber <= upToNumber) markRead(context, item)
      }
    },
  }),
}
