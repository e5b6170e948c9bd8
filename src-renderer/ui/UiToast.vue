<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue'
import { useTimeoutFn } from '@vueuse/core'
import { computed, watch } from 'vue'
import { SECOND } from '#shared/time/clock'
import { useProblemText, useText } from '../i18n/text'
import { useShortcut } from './shortcuts'
import { useToasts } from './toasts'
import UiButton from './UiButton.vue'
import UiIconButton from './UiIconButton.vue'

const t = useText()
const describe = useProblemText()
const toasts = useToasts()
const timer = useTimeoutFn(() => toasts.dismiss(), 8 * SECOND, { immediate: false })
watch(
  () => toasts.current,
  () => timer.start(),
)

const undoAction = computed(() => toasts.current && 'undo' in toasts.current && toasts.current.undo)

function undo(): void {
  const action = undoAction.value
  if (!action) return
  toasts.dismiss()
  void toasts.attempt(action())
}
useShortcut('undo', undo, { inDialogs: true, when: () => Boolean(undoAction.value) })
</script>

<template>
  <div
    role="status"
    aria-live="polite"
    class="pointer-events-none fixed inset-x-3 bottom-3 z-40 flex max-[739px]:top-14 max-[739px]:bottom-auto min-[980px]:left-57"
  >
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
      <span v-else class="truncate">{{ toasts.current.text }}</span>
      <UiButton v-if="undoAction" shortcut="undo" @click="undo">{{ t('app.undo') }}</UiButton>
      <UiIconButton :icon="X" :label="t('app.dismiss')" @click="toasts.dismiss()" />
    </div>
  </div>
</template>
