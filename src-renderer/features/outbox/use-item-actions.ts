import type { OutboxItemInContext } from '#shared/outbox/bridge'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'

export const editDraftKey = ({ id }: { id: string }) => `refused:${id}`

export function useItemActions(item: () => OutboxItemInContext) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()

  /** It names what the user has now been shown, so a still newer message holds it again. */
  function resend(edits: Record<string, string> = {}): Promise<void> {
    const { id, unseen } = item()
    const lastSeenMessageId = unseen.at(-1)?.id
    const changes = lastSeenMessageId ? { ...edits, lastSeenMessageId } : edits
    return core.command('outbox.resend', { id, changes, draftKey: editDraftKey({ id }) })
  }

  async function discard(): Promise<void> {
    const { id } = item()
    const ids = await core.command('outbox.discard', { id })
    await core.command('drafts.save', { key: editDraftKey({ id }), text: '' })
    toasts.show({
      text: t('outbox.discarded', { count: ids.length }),
      undo: () => core.command('outbox.restore', { ids }),
    })
  }

  return { resend, discard }
}
