import { z } from 'zod'
import { attachmentsField } from '../attachments/attachment'
import { requireUploaded } from '../attachments/rule-steps'
import { contactReference, matchContact } from '../contacts/match-contact'
import { refusal, type Problem } from '../problems/problem'
import { defineMutation, type RuleContext } from '../sync/mutation'
import { id } from '../text/fields'
import { appendMessage, isAppended } from './append-message'
import { authors, bodyField, captionField, NOTHING_SAID, saysSomething } from './message'
import { applyTriage, isTriage, NO_ACTIONS, replyActionsSchema } from './reply-actions'
import { aboutTicket, changeStatus, requireTicket } from './rule-steps'
import { newTicket, priorities, titleField } from './ticket'
import { withTag } from './ticket-tags'
import { unseenMessages } from './unseen'

const newMessage = {
  ticketId: id,
  messageId: id,
  body: captionField,
  attachments: attachmentsField,
}
const hasContent = (args: { body: string; attachments: readonly unknown[] }) =>
  saysSomething(args.body, args.attachments)
const author = z.enum(authors).default('agent')

/** Null says that the author saw no message. Left out, as by an integration, nothing is held. */
const lastSeenMessageId = id.nullable().optional()

function holdIfConversationMoved(
  { rows, actor }: RuleContext,
  args: { ticketId: string; lastSeenMessageId?: string | null },
  buries: boolean,
): Problem | undefined {
  if (args.lastSeenMessageId === undefined) return undefined
  const reading = { ticketId: args.ticketId, lastSeenId: args.lastSeenMessageId, buries }
  const unseen = unseenMessages(rows, actor.id, reading)
  return unseen.length > 0 ? { code: 'conversation-moved' } : undefined
}

export const conversationMutations = {
  'ticket.create': defineMutation({
    ...aboutTicket,
    permission: 'tickets.create',
    args: z.object({
      ...newMessage,
      body: bodyField,
      title: titleField,
      contact: contactReference,
      priority: z.enum(priorities).default('standard'),
      tagIds: z.array(id).max(50).default([]),
      author,
    }),
    creates: true,
    textFields: ['title', 'body'],
    hold: requireUploaded,
    apply(context, { ticketId, messageId, title, body, priority, author, ...args }) {
      const { rows, actor, now, emit } = context
      if (rows.get('ticket', ticketId)) return
      if (rows.get('message', messageId)) throw refusal('id-taken', { field: 'messageId' })
      const source = actor.type === 'member' ? 'console' : 'api'
      const contact = matchContact(context, args.contact)
      // A tag deleted in the meantime is no reason to refuse the whole ticket.
      const tags = args.tagIds.flatMap((tagId) => rows.get('tag', tagId) ?? [])
      const bare = newTicket(contact, { id: ticketId, title, priority, source, createdAt: now })
      const ticket = tags.reduce(withTag, bare)
      const { attachments } = args
      appendMessage(context, ticket, { id: messageId, author, internal: false, body, attachments })
      emit({ type: 'ticket.created', ticketId })
    },
  }),

  'ticket.reply': defineMutation({
    ...aboutTicket,
    permission: 'tickets.reply',
    args: z
      .object({
        ...newMessage,
        author,
        lastSeenMessageId,
        /** "Send and resolve" is one intent, so that it is held or applied as a whole. */
        resolve: z.boolean().default(false),
        /** Those of a saved reply, which are part of the same intent. */
        actions: replyActionsSchema.default(NO_ACTIONS),
      })
      .refine(hasContent, NOTHING_SAID),
    alsoRequires: ({ actions }) => (isTriage(actions) ? 'tickets.edit' : undefined),
    textFields: ['body'],
    hold(context, args) {
      if (context.rows.get('message', args.messageId)) return undefined
      requireUploaded(context, args)
      return holdIfConversationMoved(context, args, args.resolve || args.actions.resolve)
    },
    apply(context, { ticketId, messageId, body, attachments, author, resolve, actions }) {
      const ticket = requireTicket(context.rows, ticketId)
      if (isAppended(context, ticketId, messageId)) return
      appendMessage(context, ticket, { id: messageId, author, internal: false, body, attachments })
      context.emit({ type: 'ticket.replied', ticketId: ticket.id, messageId, author })
      applyTriage(context, ticketId, actions)
      if (resolve || actions.resolve) changeStatus(context, ticketId, 'resolved')
    },
  }),

  'ticket.addNote': defineMutation({
    ...aboutTicket,
    permission: 'tickets.reply',
    args: z.object(newMessage).refine(hasContent, NOTHING_SAID),
    textFields: ['body'],
    hold: requireUploaded,
    apply(context, { ticketId, messageId, body, attachments }) {
      const ticket = requireTicket(context.rows, ticketId)
      if (isAppended(context, ticketId, messageId)) return
      const note = { id: messageId, author: 'agent', internal: true, body, attachments } as const
      appendMessage(context, ticket, note)
      context.emit({ type: 'ticket.noted', ticketId: ticket.id, messageId, author: 'agent' })
    },
  }),

  'ticket.resolve': defineMutation({
    ...aboutTicket,
    permission: 'tickets.reply',
    args: z.object({ ticketId: id, lastSeenMessageId }),
    hold: (context, args) =>
      requireTicket(context.rows, args.ticketId).status === 'resolved'
        ? undefined
        : holdIfConversationMoved(context, args, true),
    apply(context, { ticketId }) {
      changeStatus(context, ticketId, 'resolved')
    },
  }),

  'ticket.reopen': defineMutation({
    ...aboutTicket,
    permission: 'tickets.reply',
    args: z.object({ ticketId: id }),
    apply(context, { ticketId }) {
      if (requireTicket(context.rows, ticketId).status !== 'resolved') return
      changeStatus(context, ticketId, 'wait-moderator')
    },
  }),
}
