import { computed, reactive } from 'vue'
import { SENDER, type SavedReply } from '#shared/saved-replies/saved-reply'
import {
  actionsDraftKey,
  bothActions,
  NO_ACTIONS,
  readActions,
  writeActions,
  type ReplyActions,
} from '#shared/tickets/reply-actions'
import { useDesk } from '../../companies/desk'
import { useDraft } from '../../outbox/use-draft'

/** What is to happen together with a draft when it is sent. */
export function useDraftActions(draftKey: string) {
  const desk = useDesk()
  const { text } = useDraft(actionsDraftKey(draftKey))

  /** Less what the member may not do, so that what is shown is what is sent. */
  function allowed(actions: SavedReply['actions']): ReplyActions {
    if (!desk.can('tickets.edit')) return { ...NO_ACTIONS, resolve: actions.resolve }
    const assignee = actions.assigneeId === SENDER ? desk.me : desk.member(actions.assigneeId)
    const labelIds = actions.labelIds.filter((id) => desk.tag(id))
    return { labelIds, assigneeId: assignee?.id ?? null, resolve: actions.resolve }
  }

  const current = computed(() => allowed(readActions(text.value)))

  function set(actions: ReplyActions): void {
    text.value = writeActions(actions)
  }

  const add = (more: ReplyActions) => set(bothActions(current.value, more))

  return reactive({ current, allowed, set, add })
}

export type DraftActions = ReturnType<typeof useDraftActions>
