<script setup lang="ts">
import { useText } from '../../../i18n/text'
import UiTime from '../../../ui/UiTime.vue'
import TypeChip from '../TypeChip.vue'
import type { ShownItem } from './use-inbox'

defineProps<{ item: ShownItem; unfolded?: boolean }>()
const t = useText()
</script>

<template>
  <button
    type="button"
    class="flex w-full items-start gap-2.5 px-4 py-2.5 text-left outline-offset-[-2px] hover:bg-hover"
  >
    <span class="mt-1.5 size-2 shrink-0 rounded-full" :class="{ 'bg-accent': item.isUnread }">
      <span v-if="item.isUnread" class="sr-only">{{ t('inbox.unread') }}</span>
    </span>
    <span class="min-w-0 grow">
      <span dir="auto" class="block wrap-anywhere" :class="{ 'font-semibold': item.isUnread }">
        {{ item.title }}
      </span>
      <span dir="auto" class="block text-muted" :class="unfolded ? 'wrap-anywhere' : 'truncate'">
        {{ item.summary }}
      </span>
    </span>
    <TypeChip v-if="item.type === 'warning'" :type="item.type" />
    <UiTime :at="item.publishedAt" as="age" class="mt-0.5" />
    <slot />
  </button>
</template>
