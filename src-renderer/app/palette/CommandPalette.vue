<script setup lang="ts">
import { DialogContent, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { computed, nextTick, ref, watch } from 'vue'
import SignOutDialog from '../../features/accounts/SignOutDialog.vue'
import { useText } from '../../i18n/text'
import type { Action } from '../../ui/actions'
import { useKeyQueue } from '../../ui/key-queue'
import { usePicker } from '../../ui/picker'
import { useShortcut } from '../../ui/shortcuts'
import { useToasts } from '../../ui/toasts'
import PaletteSearch from './PaletteSearch.vue'
import { useGeneralActions } from './use-general-actions'

const t = useText()
const toasts = useToasts()
const { holdDuring } = useKeyQueue()
const picker = usePicker()
const isLeaving = ref(false)
const isAsked = ref(false)
const isOpen = computed({
  get: () => isAsked.value || picker.current !== undefined,
  set(value) {
    isAsked.value = value
    picker.close()
  },
})
let hasChosen = false
let focusedBefore: Element | null = null
watch(isOpen, (isNow) => isNow && (focusedBefore = document.activeElement), { flush: 'sync' })

async function open(): Promise<void> {
  isOpen.value = true
  await nextTick()
}

async function close(): Promise<void> {
  hasChosen = true
  isOpen.value = false
  // The dialog keeps the focus to itself until it has gone.
  await new Promise((resolve) => setTimeout(resolve))
  // Whoever was writing goes on with that, and their letters must not be taken for shortcuts.
  if (focusedBefore instanceof HTMLTextAreaElement) focusedBefore.focus()
}

async function run(action: Action): Promise<void> {
  // A picker's choice only changes a field, so it need not wait for the focus.
  if (picker.current) await Promise.all([action.run(), close()])
  else await close().then(() => action.run())
}

/** What was chosen may have put the focus somewhere of its own. */
function returnFocus(event: Event): void {
  if (hasChosen) event.preventDefault()
  hasChosen = false
}

useShortcut('palette', open)
useGeneralActions(() => (isLeaving.value = true))
</script>

<template>
  <DialogRoot v-model:open="isOpen">
    <DialogPortal>
      <!-- The library's ways to stop the pointer and scrolling would restyle the whole page. -->
      <div v-if="isOpen" class="fixed inset-0 z-20 bg-veil" />
      <DialogContent
        :disable-outside-pointer-events="false"
        :aria-describedby="undefined"
        class="fixed inset-x-0 top-[12vh] z-20 mx-auto flex max-h-[min(70vh,30rem)] w-[580px] max-w-[calc(100vw-24px)] flex-col rounded-lg border bg-raised shadow-float outline-none"
        @close-auto-focus="returnFocus"
      >
        <DialogTitle class="sr-only">{{ picker.current?.title ?? t('palette.title') }}</DialogTitle>
        <PaletteSearch :picker="picker.current" @choose="toasts.attempt(holdDuring(run($event)))" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
  <SignOutDialog v-if="isLeaving" v-model:open="isLeaving" />
</template>
