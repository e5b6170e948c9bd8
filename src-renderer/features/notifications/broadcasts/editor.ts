import { watchDebounced } from '@vueuse/core'
import { computed, inject, provide, reactive, ref, watch, type InjectionKey } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'
import { newBroadcast, type Broadcast } from '#shared/notifications/broadcast'
import { withOptions, type BroadcastOptions } from '#shared/notifications/options'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useDesk } from '../../companies/desk'
import { useUnsavedWords, type SaveText } from './message/use-unsaved-words'
import { useMistakes } from './use-mistakes'
import { useUnsavedOptions } from './use-unsaved-options'

const AUTOSAVE = { debounce: 700, maxWait: 5000 }

/** The stored broadcast. One that is not stored, yet or any more, is created by the next edit. */
function useStored(broadcastId: string, found: () => Broadcast | undefined) {
  const core = useCore()
  const { defaultLocale, timeZone } = useDesk()
  const blank = newBroadcast({ id: broadcastId, defaultLocale, timeZone, createdAt: Date.now() })
  const stored = computed<Broadcast>((last) => found() ?? last ?? blank)
  let creation: Promise<unknown> | undefined
  watch(found, () => (creation = undefined))

  async function ensureCreated(): Promise<void> {
    if (found() || stored.value.sentAt !== null) return
    await (creation ??= core.mutate('broadcast.create', { ...stored.value, broadcastId }))
  }
  return { stored, ensureCreated }
}

function createEditor(broadcastId: string, found: () => Broadcast | undefined) {
  const core = useCore()
  const desk = useDesk()
  const { stored, ensureCreated } = useStored(broadcastId, found)
  const isDraft = computed(() => stored.value.sentAt === null)

  async function saveOptions(options: BroadcastOptions): Promise<void> {
    await ensureCreated()
    await core.mutate('broadcast.setOptions', { ...options, broadcastId })
  }
  const saveText: SaveText = async (edit) => {
    await ensureCreated()
    await core.mutate(isDraft.value ? 'broadcast.setText' : 'broadcast.correct', {
      ...edit,
      broadcastId,
    })
  }

  const { unsaved, choose } = useUnsavedOptions(() => stored.value, saveOptions)
  const words = useUnsavedWords(broadcastId, () => stored.value.wordings, saveText)
  const broadcast = computed(() =>
    withOptions({ ...stored.value, wordings: words.wordings }, unsaved.value),
  )
  const { data: unsent } = useQuery('outbox.list', { subjectId: broadcastId })
  const audienceArgs = computed(() => ({
    audience: broadcast.value.audience,
    senderEmail: isDraft.value ? desk.account.user.email : stored.value.senderEmail,
  }))

  // A correction reaches readers at once, so it waits for its author to say that it is ready.
  const autosave = () => (isDraft.value ? words.save() : undefined)
  watchDebounced(() => words.unsaved, autosave, AUTOSAVE)
  onBeforeRouteLeave(autosave)

  return reactive({
    stored,
    broadcast,
    isDraft,
    canWrite: computed(() => desk.can(isDraft.value ? 'broadcasts.compose' : 'broadcasts.send')),
    isStored: computed(() => found() !== undefined),
    choose,
    words,
    mistakes: useMistakes(() => broadcast.value),
    pending: computed(() => unsent.value?.filter(({ state }) => state === 'pending') ?? []),
    stuck: computed(() => unsent.value?.filter(({ state }) => state !== 'pending') ?? []),
    audienceArgs,
    count: useQuery('audience.count', audienceArgs).data,
    /** The language that is being written and previewed. */
    locale: ref(stored.value.defaultLocale),
  })
}

/** One broadcast as its author sees it: what is stored, with whatever is not saved yet on top. */
export type Editor = ReturnType<typeof createEditor>

const editorKey: InjectionKey<Editor> = Symbol('broadcast editor')

export function provideEditor(broadcastId: string, found: () => Broadcast | undefined): Editor {
  const editor = createEditor(broadcastId, found)
  provide(editorKey, editor)
  return editor
}

export function useEditor(): Editor {
  const editor = inject(editorKey)
  if (!editor) throw new Error('No broadcast is open')
  return editor
}
