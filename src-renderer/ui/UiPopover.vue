<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'

// Attributes, such as a width, are for the panel.
defineOptions({ inheritAttrs: false })
const isOpen = defineModel<boolean>('open', { required: true })
</script>

<template>
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger as-child><slot name="trigger" /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent
        align="start"
        :side-offset="4"
        :collision-padding="8"
        class="floating flex max-h-(--reka-popover-content-available-height) max-w-[calc(100vw-16px)] flex-col"
        v-bind="$attrs"
      >
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>
