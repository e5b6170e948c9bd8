import { useRouter } from 'vue-router'
import type { Broadcast } from '#shared/notifications/broadcast'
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

  /** Gives the way to open it, as it is now, as a new draft. Its unsaved words go along. */
  function copy(changes: Partial<Broadcast> = {}): () => Promise<void> {
    const fields = { ...editor.stored, ...changes }
    const pasteWords = editor.words.copy()
    return async () => {
      const id = crypto.randomUUID()
      await core.mutate('broadcast.create', { ...fields, broadcastId: id })
      await pasteWords(id)
      await router.push({ name: 'broadcast', params: { id } })
    }
  }

  return {
    /** The dates belonged to the original. */
    duplicate: () => copy({ visibleFrom: null, visibleUntil: null })(),

    withdraw: () => core.mutate('broadcast.withdraw', { broadcastId }),

    async remove(): Promise<void> {
      const { isDraft } = editor
      const undo = copy()
      await core.mutate(isDraft ? 'broadcast.deleteDraft' : 'broadcast.delete', { broadcastId })
      editor.words.discard()
      await router.push({ name: 'broadcasts' })
      if (isDraft) toasts.show({ text: t('broadcasts.draftDeleted'), undo })
    },
  }
}
