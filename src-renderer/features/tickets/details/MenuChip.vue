<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import UiChip from '../../../ui/UiChip.vue'
import UiMenu from '../../../ui/UiMenu.vue'

/** A field's value, which opens a menu of the others. */
defineProps<{
  value: string
  title: string
  tone: InstanceType<typeof UiChip>['tone']
  readonly: boolean
}>()
</script>

<template>
  <UiChip v-if="readonly" :tone class="w-fit">{{ value }}</UiChip>
  <UiMenu v-else>
    <template #trigger>
      <UiChip as="button" :tone :title :icon="ChevronDown" class="w-fit flex-row-reverse">
        {{ value }}
      </UiChip>
    </template>
    <slot />
  </UiMenu>
</template>
