<script setup lang="ts">
import { watch } from 'vue'
import UiAvatar from '../UiAvatar.vue'
import UiChip from '../UiChip.vue'
import type { Suggestions } from './suggestions'

const { suggestions } = defineProps<{ suggestions: Suggestions }>()
const emit = defineEmits<{ point: [index: number] }>()

watch(
  () => suggestions.fieldAttributes['aria-activedescendant'],
  (id) => id && document.getElementById(id)?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <!-- A press must not take the focus out of the field. -->
  <div v-if="suggestions.isOpen && suggestions.source" class="floating" @mousedown.prevent>
    <p class="px-3 pt-2 text-xs text-muted">{{ suggestions.source.title }}</p>
    <ul
      v-if="suggestions.found.length > 0"
      :id="suggestions.id"
      role="listbox"
      :aria-label="suggestions.source.title"
      class="max-h-[min(18rem,35vh)] scroll-py-1 overflow-y-auto p-1"
    >
      <li
        v-for="(item, index) in suggestions.found"
        :id="`${suggestions.id}-${index}`"
        :key="item.key"
        role="option"
        :aria-selected="index === suggestions.active"
        class="flex cursor-default items-center gap-2 rounded-sm px-2 py-1.5 aria-selected:bg-hover"
        @mousemove="emit('point', index)"
        @click="suggestions.pick(item)"
      >
        <UiAvatar v-if="item.avatar" :name="item.label" />
        <div class="min-w-0 grow">
          <div class="flex flex-wrap items-center justify-end gap-1">
            <bdi class="mr-auto truncate font-medium">{{ item.label }}</bdi>
            <UiChip v-for="{ text, tone } in item.chips" :key="text" :tone>{{ text }}</UiChip>
          </div>
          <p dir="auto" class="truncate text-muted">{{ item.detail }}</p>
        </div>
      </li>
    </ul>
    <p v-else role="status" class="px-3 pt-1 pb-2.5">{{ suggestions.source.emptyHint }}</p>
  </div>
</template>
