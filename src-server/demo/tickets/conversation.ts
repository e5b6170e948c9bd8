import { withPlan, type Plan } from '#shared/roadmap/lanes'
import { placedAt } from '#shared/sync/ids'
import type { Tag } from '#shared/tags/tag'
import { withMessage, type Message } from '#shared/tickets/message'
import { withStatus, type Priority, type Ticket } from '#shared/tickets/ticket'
import { withTag } from '#shared/tickets/ticket-tags'
import type { FieldChange, TimelineEntry } from '#shared/tickets/timeline-entry'
import { stableId } from '../random'
import type { Agent } from '../team'
import type { Speaker } from './story'

export interface Conversation {
  readonly ticket: Ticket
  readonly messages: readonly Message[]
  readonly entries: readonly TimelineEntry[]
}

/** Does to a new ticket what the mutations would, in one agent's name and without a database. */
export function startConversation(start: Ticket, agent: Agent) {
  let ticket = start
  const messages: Message[] = []
  const entries: TimelineEntry[] = []

  function nextRow(createdAt: number) {
    const position = ticket.lastPosition + 1
    const id = placedAt(Math.floor(createdAt), stableId(`${ticket.id} ${position}`))
    return { id, ticketId: ticket.id, position, createdAt }
  }

  function record(changed: Ticket, change: FieldChange, at: number): void {
    if (changed === ticket || change.before === change.after) return
    const entry = { ...nextRow(at), ...change, actorId: agent.id, actorName: agent.name }
    entries.push(entry)
    ticket = { ...changed, lastPosition: entry.position }
  }

  return {
    say(speaker: Speaker, body: string, at: number): void {
      const fromContact = speaker === 'customer'
      const message: Message = {
        ...nextRow(at),
        author: fromContact ? 'contact' : 'agent',
        authorId: fromContact ? ticket.contactId : agent.id,
        authorName: fromContact ? null : agent.name,
        internal: speaker === 'note',
        body,
        attachments: [],
        writtenAt: null,
      }
      messages.push(message)
      ticket = withMessage(ticket, message)
    },
    tag(tag: Tag, at: number): void {
      record(withTag(ticket, tag), { field: 'tag', before: null, after: tag.id }, at)
    },
    prioritise(priority: Priority, at: number): void {
      const change = { field: 'priority', before: ticket.priority, after: priority } as const
      record({ ...ticket, priority }, change, at)
    },
    assign({ id: assigneeId }: Agent, at: number): void {
      const change = { field: 'assignee', before: ticket.assigneeId, after: assigneeId } as const
      record({ ...ticket, assigneeId }, change, at)
    },
    lock(at: number): void {
      record({ ...ticket, locked: true }, { field: 'locked', before: 'false', after: 'true' }, at)
    },
    resolve(at: number): void {
      const change = { field: 'status', before: ticket.status, after: 'resolved' } as const
      record(withStatus(ticket, 'resolved', at), change, at)
    },
    publish(at: number): void {
      const change = { field: 'visibility', before: ticket.visibility, after: 'public' } as const
      record({ ...ticket, visibility: 'public' }, change, at)
    },
    plan(changes: Partial<Plan>, at: number): void {
      const planned = { ...withPlan(ticket, changes, at), plannedAt: at }
      const field = planned.scheduledFor === ticket.scheduledFor ? 'progress' : 'scheduledFor'
      const change = { field, before: ticket[field], after: planned[field] } as const
      record({ ...planned, hasShipped: planned.shippedAt !== null }, change, at)
    },
    rows: (): Conversation => ({ ticket, messages, entries }),
  }
}
