<script setup lang="ts">
import { Eye } from '@lucide/vue'
import { composerDraftKey, composerModes } from '#shared/tickets/drafts'
import { useText } from '../../../i18n/text'
import UiButton from '../../../ui/UiButton.vue'
import { useToasts } from '../../../ui/toasts'
import { useDraft } from '../../outbox/use-draft'
import PresenceMark from '../../presence/PresenceMark.vue'
import { useOwnPresence } from '../../presence/use-own-presence'

/** Stands in for the composer, and shows what was typed before the permission was lost. */
const { ticketId } = defineProps<{ ticketId: string }>()
const t = useText()
const toasts = useToasts()
const drafts = composerModes.map((mode) => ({
  mode,
  ...useDraft(composerDraftKey(mode, ticketId)),
}))
useOwnPresence(ticketId)

function discard({ text }: (typeof drafts)[number]): void {
  const typed = text.value
  text.value = ''
  toasts.show({
    text: t('outbox.draftDiscarded'),
    undo: () => Promise.resolve((text.value = typed)),
  })
}
</script>

<template>
  <div class="mx-auto flex w-full max-w-4xl shrink-0 flex-col gap-2 px-6 pb-5">
    <template v-for="draft in drafts" :key="draft.mode">
      <div v-if="draft.text.value" class="rounded-lg border pb-1.5">
        <div class="flex items-center justify-between pt-1 pr-1 pl-3">
          <span class="font-semibold">{{ t(`tickets.composer.${draft.mode}.kept`) }}</span>
          <UiButton tone="quiet" @click="discard(draft)">{{ t('outbox.discard') }}</UiButton>
        </div>
        <textarea
          readonly
          dir="auto"
          :value="draft.text.value"
          :aria-label="t(`tickets.composer.${draft.mode}.kept`)"
          class="block field-sizing-content max-h-[20vh] w-full resize-none px-3 py-1.5 text-body -outline-offset-2"
        />
      </div>
    </template>
    <p class="flex items-center gap-2 rounded-lg bg-sunken px-3 py-2.5 text-muted">
      <Eye /> {{ t('tickets.composer.closed') }}
      <PresenceMark :ticket-id wordy class="-my-1 ml-auto" />
    </p>
  </div>
</template>
