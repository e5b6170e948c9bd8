import type { SavedReply } from '#shared/saved-replies/saved-reply'
import { matchesQuery } from '../../ui/text/suggestions'

/** A shorter query would be found in nearly every text. */
const SHORTEST_IN_TEXT = 4

/** By name, and only if that finds none by what they say. */
export function findReplies(replies: readonly SavedReply[], query: string): SavedReply[] {
  const byName = replies.filter(({ name }) => matchesQuery(name, query))
  if (byName.length > 0 || query.length < SHORTEST_IN_TEXT) return byName
  const phrase = query.toLowerCase()
  return replies.filter(({ texts }) =>
    texts.some(({ body }) => body.toLowerCase().includes(phrase)),
  )
}
