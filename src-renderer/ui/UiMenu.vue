<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { ref } from 'vue'
import { useOnceTrue } from './once-true'

const isOpen = defineModel<boolean>('open', { default: false })
const wasOpened = useOnceTrue(isOpen)
const isFromTrigger = ref(false)

/** A menu that a shortcut opened leaves the focus free for the next shortcut. */
function returnFocus(event: Event): void {
  if (!isFromTrigger.value) event.preventDefault()
  isFromTrigger.value = false
}
</script>

<template>
  <DropdownMenuRoot v-model:open="isOpen" :modal="false" @update:open="isFromTrigger ||= $event">
    <DropdownMenuTrigger as-child><slot name="trigger" /></DropdownMenuTrigger>
    <DropdownMenuPortal v-if="wasOpened">
      <DropdownMenuContent
        align="start"
        loop
        :side-offset="4"
        :collision-padding="8"
        class="floating max-h-96 min-w-48 overflow-y-auto p-1"
        @close-auto-focus="returnFocus"
      >
        <slot />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
