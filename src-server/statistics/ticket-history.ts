import type { Message } from '#shared/tickets/message'
import type { Ticket } from '#shared/tickets/ticket'
import { inOrderOfArrival } from '#shared/tickets/merge/arrival'

/** A message that is not a note, or a change of status. */
export interface Step {
  readonly position: number
  readonly createdAt: number
  readonly author?: Message['author']
  readonly authorId?: string | null
  readonly before?: string | null
  readonly after?: string | null
}

type Subject = Pick<Ticket, 'status' | 'statusSince' | 'source' | 'createdAt'>

/** From the customer's first message to the next of an agent. */
export function firstReplyOf({ source }: Subject, all: readonly Step[]) {
  const steps = inOrderOfArrival(all)
  const asked = steps.findIndex(({ author }) => author === 'contact')
  const question = steps[asked]
  const reply = steps.slice(asked).find(({ author }) => author === 'agent')
  if (!question || !reply) return undefined
  const duration = reply.createdAt - question.createdAt
  // An imported message without a time of its own has the ticket's.
  if (source === 'import' && duration <= 0) return undefined
  return { at: reply.createdAt, authorId: reply.authorId, duration: Math.max(0, duration) }
}

interface Turn {
  readonly kind: 'resolved' | 'reopened'
  readonly at: number
  /** Only on the resolution that still holds, and only if its time is known. */
  readonly duration?: number
}

/**
 * Each time that the ticket left the backlog or came back. A message reopens it without a timeline
 * entry, and an import resolves it without one, at some time after its last message.
 */
export function turnsOf(ticket: Subject, steps: readonly Step[]): Turn[] {
  const turns: Turn[] = []
  let at = ticket.createdAt
  let lapsed: Turn | undefined

  function reopen(): void {
    const last = turns.at(-1)
    if (last?.kind !== 'resolved') return
    lapsed = last
    turns.splice(-1, 1, { kind: 'resolved', at: last.at }, { kind: 'reopened', at })
  }

  function resolve(duration?: number): void {
    const last = turns.at(-1)
    if (last?.kind === 'resolved') return
    // "Send and resolve" on a resolved ticket opens and closes it in one instant, which is neither.
    if (lapsed && last?.at === at) turns.splice(-2, 2, lapsed)
    else turns.push({ kind: 'resolved', at, duration })
  }

  for (const { before, after, createdAt } of steps) {
    if (before === 'resolved') resolve()
    at = Math.max(at, createdAt)
    if (after === 'resolved') resolve(at - ticket.createdAt)
    else reopen()
  }
  at = Math.max(at, ticket.statusSince)
  if (ticket.status === 'resolved') resolve()
  else reopen()
  return turns
}
