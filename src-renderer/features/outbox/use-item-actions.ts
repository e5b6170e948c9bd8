import type { OutboxItemInContext } from '#shared/outbox/bridge'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'

export const editDraftKey = ({ id }: { id: string }) => `refused:${id}`

/** Names what the user has now been shown, so that still newer news holds the change again. */
function acknowledgement({ unseen, problems: [problem] }: OutboxItemInContext) {
  const lastSeenMessageId = unseen.at(-1)?.id
  if (lastSeenMessageId) return { lastSeenMessageId }
  const { size, at, fingerprint } = problem?.params ?? {}
  if (fingerprint === undefined) return {}
  // This computer's clock may be far behind, which must not hold the send for good.
  return { confirmed: { size, fingerprint, at: Math.max(Date.now(), Number(at)) } }
}

export function useItemActions(item: () => OutboxItemInContext) {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()

  function resend(edits: Record<string, string> = {}): Promise<void> {
    const { id } = item()
    const changes = { ...edits, ...acknowledgement(item()) }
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
