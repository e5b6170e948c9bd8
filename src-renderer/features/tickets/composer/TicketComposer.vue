<script setup lang="ts">
import { nextTick, ref, useTemplateRef, watch } from 'vue'
import type { TicketDetail } from '#shared/tickets/bridge'
import { composerDraftKey, composerModes, type ComposerMode } from '#shared/tickets/drafts'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { captionsOf, useShortcut } from '../../../ui/shortcuts'
import PresenceMark from '../../presence/PresenceMark.vue'
import { useOwnPresence } from '../../presence/use-own-presence'
import type { ComposerHandle } from './composer-handle'
import ComposerField from './ComposerField.vue'

const { detail } = defineProps<{ detail: TicketDetail }>()

const t = useText()
const box = useTemplateRef<HTMLElement>('box')
const announce = useOwnPresence(detail.ticket.id)
const chosenMode = ref<ComposerMode>()

const draftOf = (mode: ComposerMode) =>
  useQuery('drafts.get', { key: composerDraftKey(mode, detail.ticket.id) }).data
const drafts = { reply: draftOf('reply'), note: draftOf('note') }

// A ticket whose only draft is a note opens on that note.
watch([drafts.reply, drafts.note], ([reply, note]) => {
  if (reply !== undefined && note !== undefined)
    chosenMode.value ??= note && !reply ? 'note' : 'reply'
})

async function write(mode: ComposerMode): Promise<void> {
  chosenMode.value = mode
  await nextTick()
  box.value?.querySelector('textarea')?.focus()
}

useShortcut('reply', () => write('reply'))
useShortcut('note', () => write('note'))
const writingIn = () =>
  box.value?.querySelector('textarea:focus') ? (chosenMode.value ?? 'reply') : undefined

defineExpose<ComposerHandle>({ write, writingIn })
</script>

<template>
  <div class="mx-auto w-full max-w-4xl shrink-0 px-6 pb-5">
    <div
      ref="box"
      class="relative rounded-lg border"
      :class="
        chosenMode === 'note'
          ? 'border-warning/30 bg-warning-tint focus-within:border-warning'
          : 'focus-within:border-accent'
      "
    >
      <div class="flex items-center gap-1 pt-1.5 pr-24 pl-1.5">
        <button
          v-for="mode in composerModes"
          :key="mode"
          type="button"
          :aria-pressed="mode === (chosenMode ?? 'reply')"
          :title="`${t(`app.shortcut.${mode}`)} (${captionsOf(mode)[0]})`"
          class="flex h-7 items-center gap-1 rounded-sm px-1.5 text-muted hover:text-text aria-pressed:font-semibold aria-pressed:text-text"
          @click="write(mode)"
        >
          {{ t(`tickets.composer.${mode}.tab`) }}
          <span
            v-if="drafts[mode].value && mode !== chosenMode"
            class="size-1.5 rounded-full bg-accent"
          />
        </button>
        <PresenceMark :ticket-id="detail.ticket.id" wordy class="ml-2" />
      </div>
      <ComposerField
        :key="chosenMode ?? 'reply'"
        :mode="chosenMode ?? 'reply'"
        :detail
        @activity="announce"
      />
    </div>
  </div>
</template>
