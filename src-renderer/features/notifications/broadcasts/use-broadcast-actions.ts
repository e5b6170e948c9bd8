import { useRouter } from 'vue-router'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import { useToasts } from '../../../ui/toasts'
import { useEditor } from './editor'

export function useBroadcastActions() {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()
  const router = useRouter()
  const editor = useEditor()
  const broadcastId = editor.broadcast.id

  async function openAsNew(fields: typeof editor.broadcast): Promise<void> {
    const id = crypto.randomUUID()
    await core.mutate('broadcast.create', { ...fields, broadcastId: id })
    await router.push({ name: 'broadcast', params: { id } })
  }

  return {
    /** The dates belonged to the original. */
    duplicate: () => openAsNew({ ...editor.broadcast, visibleFrom: null, visibleUntil: null }),

    withdraw: () => core.mutate('broadcast.withdraw', { broadcastId }),

    async remove(): Promise<void> {
      const { broadcast, isDraft } = editor
      await core.mutate(isDraft ? 'broadcast.deleteDraft' : 'broadcast.delete', { broadcastId })
      editor.words.discard()
      await router.push({ name: 'broadcasts' })
      if (isDraft)
        toasts.show({ text: t('broadcasts.draftDeleted'), undo: () => openAsNew(broadcast) })
    },
  }
}
