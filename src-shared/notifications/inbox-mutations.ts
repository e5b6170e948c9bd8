import { z } from 'zod'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id } from '../text/fields'
import { isBroadcast, type InboxItem } from './inbox-item'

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

  /**
   * It names the newest notice that was seen, so that what came later stays unread. Broadcasts do
   * not arrive in the order of their numbers, so they are named one by one.
   */
  'inbox.markAllRead': defineMutation({
    ...readsInbox,
    args: z.object({ upToNumber: z.int(), broadcastIds: z.array(id).max(1000).default([]) }),
    subject: () => 'inbox',
    apply(context, { upToNumber, broadcastIds }) {
      for (const item of context.rows.find('inboxItem', 'userId', context.actor.id ?? '')) {
        const wasSeen = isBroadcast(item)
          ? broadcastIds.includes(item.id)
          : item.notificationNumber <= upToNumber
        if (wasSeen) markRead(context, item)
      }
    },
  }),
}
