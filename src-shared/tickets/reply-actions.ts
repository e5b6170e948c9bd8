import { z } from 'zod'
import type { RuleContext } from '../sync/mutation'
import { id } from '../text/fields'
import { recordChange, requireTicket } from './rule-steps'
import { hasTag, withTag } from './ticket-tags'

/** What happens to a ticket together with a reply. */
export const replyActionsSchema = z.object({
  labelIds: z.array(id).max(50),
  /** Null leaves the assignee as it is. */
  assigneeId: id.nullable(),
  resolve: z.boolean(),
})

export type ReplyActions = z.infer<typeof replyActionsSchema>

export const NO_ACTIONS: ReplyActions = { labelIds: [], assigneeId: null, resolve: false }

/** The draft that holds the actions of another, and is cleared with it. */
export function actionsDraftKey(draftKey: string): string {
  return `actions-${draftKey}`
}

/** Of two assignees, the later holds. */
export function bothActions(earlier: ReplyActions, later: ReplyActions): ReplyActions {
  return {
    labelIds: [...new Set([...earlier.labelIds, ...later.labelIds])],
    assigneeId: later.assigneeId ?? earlier.assigneeId,
    resolve: earlier.resolve || later.resolve,
  }
}

/** The text of their draft, which is empty if there are none. */
export function writeActions(actions: ReplyActions): string {
  return isTriage(actions) || actions.resolve ? JSON.stringify(actions) : ''
}

export function readActions(draft: string): ReplyActions {
  return draft ? replyActionsSchema.parse(JSON.parse(draft)) : NO_ACTIONS
}

/** Labels and the assignee need a permission that replying and resolving do not. */
export function isTriage({ labelIds, assigneeId }: ReplyActions): boolean {
  return labelIds.length > 0 || assigneeId !== null
}

/** A label or a member that has gone in the meantime is no reason to keep a reply back. */
export function applyTriage(context: RuleContext, ticketId: string, actions: ReplyActions): void {
  const { rows, mutationId } = context
  for (const tagId of actions.labelIds) {
    const ticket = requireTicket(rows, ticketId)
    const tag = rows.get('tag', tagId)
    if (tag?.kind !== 'label' || hasTag(ticket, tag)) continue
    // A timeline entry's id comes from the mutation's, and each label needs an entry.
    const forLabel = { ...context, mutationId: `${mutationId}:${tagId}` }
    recordChange(forLabel, withTag(ticket, tag), { field: 'tag', before: null, after: tagId })
  }
  const { assigneeId } = actions
  if (assigneeId === null || !rows.get('member', assigneeId)) return
  const ticket = requireTicket(rows, ticketId)
  const change = { field: 'assignee', before: ticket.assigneeId, after: assigneeId } as const
  recordChange(context, { ...ticket, assigneeId }, change)
}
