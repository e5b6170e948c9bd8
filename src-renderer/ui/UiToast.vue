<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue'
import { useTimeoutFn } from '@vueuse/core'
import { computed, watch } from 'vue'
import { SECOND } from '#shared/time/clock'
import { useProblemText, useText } from '../i18n/text'
import { useKeyQueue } from './key-queue'
import { useShortcut } from './shortcuts'
import { useToasts } from './toasts'
import UiButton from './UiButton.vue'
import UiIconButton from './UiIconButton.vue'
import UiWorkInProgress from './UiWorkInProgress.vue'

const t = useText()
const describe = useProblemText()
const toasts = useToasts()
const { holdDuring } = useKeyQueue()
const lifetime = () =>
  (toasts.current && 'lasts' in toasts.current ? toasts.current.lasts : undefined) ?? 8 * SECOND
const timer = useTimeoutFn(() => toasts.dismiss(), lifetime, { immediate: false })
watch(
  () => toasts.current,
  () => timer.start(),
)

const undoAction = computed(() => toasts.current && 'undo' in toasts.current && toasts.current.undo)

const isReply = computed(() =>
  Boolean(toasts.current && 'isReply' in toasts.current && toasts.current.isReply),
)

/** A field with text in it keeps its own undo. */
function isAmidText(): boolean {
  const field = document.activeElement
  return (
    (field instanceof HTMLTextAreaElement || field instanceof HTMLInputElement) &&
    field.value !== ''
  )
}

function undo(): void {
  const action = undoAction.value
  if (!action) return
  toasts.dismiss()
  // The next keys are for the ticket that comes back.
  void holdDuring(toasts.untilDoneOrLong(toasts.attempt(action())))
}
useShortcut('undo', undo, { inDialogs: true, when: () => Boolean(undoAction.value) })
useShortcut('takeBack', undo, { when: () => isReply.value && !isAmidText() })
</script>

<template>
  <div
    role="status"
    aria-live="polite"
    class="pointer-events-none fixed inset-x-3 bottom-3 z-40 flex flex-col items-start gap-2 max-[739px]:top-14 max-[739px]:bottom-auto min-[980px]:left-57"
  >
    <UiWorkInProgress />
    <div
      v-if="toasts.current"
      class="floating pointer-events-auto flex max-w-87 items-center gap-2 py-1.5 pr-1.5 pl-3.5"
      data-toast
      @pointerenter="timer.stop()"
      @pointerleave="timer.start()"
    >
      <template v-if="'problems' in toasts.current">
        <CircleAlert class="text-danger" />
        {{ describe(toasts.current.problems) }}
      </template>
      <span v-else class="line-clamp-2 wrap-anywhere">{{ toasts.current.text }}</span>
      <UiButton v-if="undoAction" :shortcut="isReply ? 'takeBack' : 'undo'" @click="undo">{{
        t('app.undo')
      }}</UiButton>
      <UiIconButton :icon="X" :label="t('app.dismiss')" @click="toasts.dismiss()" />
    </div>
  </div>
</template>
