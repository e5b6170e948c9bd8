import { z } from 'zod'
import { refusal } from '../problems/problem'
import { defineMutation } from '../sync/mutation'
import { requireTag } from '../tags/mutations'
import type { TagKind } from '../tags/tag'
import { id } from '../text/fields'
import { bodyField, inOrder, OPENING_POSITION, previewOf } from './message'
import {
  aboutTicket,
  changeStatus,
  recordChange,
  requireTicket,
  requireUnmerged,
} from './rule-steps'
import { openStatuses, priorities, titleField } from './ticket'
import { hasTag, withoutTag, withTag } from './ticket-tags'
import { undoMutations } from './undo-mutations'

const editsTicket = { ...aboutTicket, permission: 'tickets.edit' } as const

function addTag(kind: TagKind) {
  return defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, tagId: id }),
    alsoNeeds: ({ tagId }) => [tagId],
    apply(context, { ticketId, tagId }) {
      const ticket = requireTicket(context.rows, ticketId)
      const tag = requireTag(context.rows, tagId, kind)
      if (hasTag(ticket, tag)) return
      recordChange(context, withTag(ticket, tag), { field: 'tag', before: null, after: tagId })
    },
  })
}

function removeTag(kind: TagKind) {
  return defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, tagId: id }),
    alsoNeeds: ({ tagId }) => [tagId],
    apply(context, { ticketId, tagId }) {
      const ticket = requireTicket(context.rows, ticketId)
      // A deleted tag leaves every ticket anyway, so the author has what they asked for.
      if (!context.rows.get('tag', tagId)) return
      const tag = requireTag(context.rows, tagId, kind)
      if (!hasTag(ticket, tag)) return
      recordChange(context, withoutTag(ticket, tag), { field: 'tag', before: tagId, after: null })
    },
  })
}

export const triageMutations = {
  ...undoMutations,
  'ticket.addCategory': addTag('category'),
  'ticket.removeCategory': removeTag('category'),
  'ticket.addLabel': addTag('label'),
  'ticket.removeLabel': removeTag('label'),

  /** Resolving has a mutation of its own, because it can be held. */
  'ticket.setStatus': defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, status: z.enum(openStatuses) }),
    apply(context, { ticketId, status }) {
      changeStatus(context, ticketId, status)
    },
  }),

  'ticket.setPriority': defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, priority: z.enum(priorities) }),
    apply(context, { ticketId, priority }) {
      const ticket = requireTicket(context.rows, ticketId)
      const change = { field: 'priority', before: ticket.priority, after: priority } as const
      recordChange(context, { ...ticket, priority }, change)
    },
  }),

  'ticket.assign': defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, assigneeId: id.nullable() }),
    apply(context, { ticketId, assigneeId }) {
      const ticket = requireTicket(context.rows, ticketId)
      if (assigneeId && !context.rows.get('member', assigneeId)) throw refusal('member-not-found')
      const change = { field: 'assignee', before: ticket.assigneeId, after: assigneeId } as const
      recordChange(context, { ...ticket, assigneeId }, change)
    },
  }),

  'ticket.setLocked': defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, locked: z.boolean() }),
    apply(context, { ticketId, locked }) {
      const ticket = requireTicket(context.rows, ticketId)
      const change = { before: String(ticket.locked), after: String(locked) }
      recordChange(context, { ...ticket, locked }, { field: 'locked', ...change })
    },
  }),

  'ticket.setTitle': defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, title: titleField }),
    textFields: ['title'],
    apply(context, { ticketId, title }) {
      const ticket = requireUnmerged(context.rows, ticketId)
      const change = { field: 'title', before: ticket.title, after: title } as const
      recordChange(context, { ...ticket, title }, change)
    },
  }),

  /** The only edit of a message there is. The timeline keeps the earlier wording. */
  'ticket.editOpening': defineMutation({
    ...editsTicket,
    args: z.object({ ticketId: id, body: bodyField }),
    textFields: ['body'],
    apply(context, { ticketId, body }) {
      const { rows } = context
      const ticket = requireUnmerged(rows, ticketId)
      const [opening, ...later] = inOrder(rows.find('message', 'ticketId', ticketId))
      if (opening?.position !== OPENING_POSITION) throw refusal('message-not-found')
      if (opening.body === body) return
      const edited = { ...opening, body }
      rows.put('message', edited)
      const preview = later.every(({ internal }) => internal) ? previewOf(edited) : ticket.preview
      const change = { field: 'opening', before: opening.body, after: body } as const
      recordChange(context, { ...ticket, preview }, change)
    },
  }),
}
