import type { savedReplyQueries } from '#shared/saved-replies/bridge'
import type { QueryHandlers } from '../handlers'

export const savedReplyQueryHandlers: QueryHandlers<typeof savedReplyQueries> = {
  'savedReplies.list': {
    reads: ['savedReply'],
    run({ session }) {
      const { rows } = session.workspace().cache
      return rows.select('savedReply').sort((a, b) => a.name.localeCompare(b.name))
    },
  },
}
