import { computed, reactive } from 'vue'
import { SENDER, type SavedReply } from '#shared/saved-replies/saved-reply'
import {
  actionsDraftKey,
  NO_ACTIONS,
  replyActionsSchema,
  type ReplyActions,
} from '#shared/tickets/reply-actions'
import { useDesk } from '../../companies/desk'
import { useDraft } from '../../outbox/use-draft'
import { useActionWords } from '../../saved-replies/use-action-words'

/** What is to happen together with a draft when it is sent. */
export function useDraftActions(draftKey: string) {
  const desk = useDesk()
  const describe = useActionWords()
  const { text } = useDraft(actionsDraftKey(draftKey))

  /** Less what the member may not do, so that what is shown is what is sent. */
  function allowed(actions: SavedReply['actions']): ReplyActions {
    if (!desk.can('tickets.edit')) return { ...NO_ACTIONS, resolve: actions.resolve }
    const assignee = actions.assigneeId === SENDER ? desk.me : desk.member(actions.assigneeId)
    const labelIds = actions.labelIds.filter((id) => desk.tag(id))
    return { labelIds, assigneeId: assignee?.id ?? null, resolve: actions.resolve }
  }

  const current = computed(() =>
    text.value ? allowed(replyActionsSchema.parse(JSON.parse(text.value))) : NO_ACTIONS,
  )

  function set(actions: ReplyActions): void {
    text.value = describe(actions).length > 0 ? JSON.stringify(actions) : ''
  }

  function add(more: ReplyActions): void {
    const { labelIds, assigneeId, resolve } = current.value
    set({
      labelIds: [...new Set([...labelIds, ...more.labelIds])],
      assigneeId: more.assigneeId ?? assigneeId,
      resolve: more.resolve || resolve,
    })
  }

  return reactive({ current, allowed, set, add })
}

export type DraftActions = ReturnType<typeof useDraftActions>
