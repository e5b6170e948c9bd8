import { SENDER } from '#shared/saved-replies/saved-reply'
import { stableId } from '../random'
import type { DemoPart } from '../scene'
import replies from './replies.json'

export const addSavedReplies: DemoPart = async ({ db, feed }, { now }) => {
  const tags = await db.selectFrom('tags').select(['id', 'preset']).execute()
  const rows = replies.map(({ name, texts, label, assignsSender, resolve = false }) => ({
    id: stableId(`saved reply ${name}`),
    name,
    texts: Object.entries<string | undefined>(texts).flatMap(([locale, body]) =>
      body ? { locale, body } : [],
    ),
    actions: {
      labelIds: tags.filter(({ preset }) => preset === label).map(({ id }) => id),
      assigneeId: assignsSender ? SENDER : null,
      resolve,
    },
    createdAt: now,
  }))
  await feed.put('savedReply', rows)
}
