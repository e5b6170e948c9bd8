import { inOrder, type Message } from './message'

function fromOthers(messages: readonly Message[], memberId: string | null): Message[] {
  return inOrder(messages).filter(({ internal, authorId }) => !internal && authorId !== memberId)
}

/**
 * The message that a reply or a resolve names as seen. It is never one of the member's own: an
 * unsent note of theirs reaches the server after whatever came in meanwhile, and would hide that.
 */
export function lastSeenMessageId(messages: readonly Message[], memberId: string): string | null {
  return fromOthers(messages, memberId).at(-1)?.id ?? null
}

/** What the contact or a colleague wrote after the named message. Notes do not count. */
export function unseenMessages(
  messages: readonly Message[],
  memberId: string | null,
  lastSeenId: string | null,
): Message[] {
  const seenUpTo = messages.find(({ id }) => id === lastSeenId)?.position ?? 0
  return fromOthers(messages, memberId).filter(({ position }) => position > seenUpTo)
}
