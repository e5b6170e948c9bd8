<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { useText } from '../i18n/text'
import { useOnceTrue } from './once-true'
import UiIconButton from './UiIconButton.vue'

/** `left` and `right` make it a drawer, whose content brings its own padding. */
const { place = 'center' } = defineProps<{
  title: string
  place?: 'center' | 'left' | 'right'
  wide?: boolean
  /** As wide as its content. */
  fitted?: boolean
}>()
const isOpen = defineModel<boolean>('open', { required: true })
const wasOpened = useOnceTrue(isOpen)
const t = useText()

const places = {
  center: 'inset-x-0 top-[10vh] mx-auto max-h-[80vh] rounded-lg border',
  left: 'inset-y-0 left-0 border-r',
  right: 'inset-y-0 right-0 border-l',
}

/** The first field is a better start than the button that closes. */
function focusFirstField(event: Event): void {
  if (!(event.target instanceof HTMLElement)) return
  event.preventDefault()
  const field = event.target.querySelector<HTMLElement>('form input, form textarea')
  const first = field ?? event.target
  first.focus()
}

function stayOpenUnderToast(event: Event): void {
  if (event.target instanceof Element && event.target.closest('[data-toast]'))
    event.preventDefault()
}
</script>

<template>
  <DialogRoot v-if="wasOpened" v-model:open="isOpen">
    <DialogPortal>
      <DialogOverlay class="fixed inset-0 z-20 animate-appear bg-veil" />
      <DialogContent
        :aria-describedby="undefined"
        :class="[
          places[place],
          fitted
            ? 'w-fit min-w-72'
            : wide
              ? 'w-[540px]'
              : place === 'center'
                ? 'w-[420px]'
                : 'w-72',
        ]"
        class="fixed z-20 flex max-w-[calc(100vw-24px)] animate-appear flex-col bg-page shadow-float outline-none"
        @open-auto-focus="focusFirstField"
        @interact-outside="stayOpenUnderToast"
      >
        <div class="pane-header pr-2.5">
          <DialogTitle class="grow truncate text-body font-semibold">{{ title }}</DialogTitle>
          <UiIconButton :icon="X" :label="t('app.close')" @click="isOpen = false" />
        </div>
        <div
          class="flex min-h-0 grow flex-col overflow-y-auto"
          :class="{ 'p-4': place === 'center' }"
        >
          <slot />
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>
