<script setup lang="ts">
import type { Suggestion } from '#shared/search/suggestions'
import { useText } from '../../../i18n/text'

defineProps<{ id: string; items: readonly Suggestion[]; active: number }>()
const emit = defineEmits<{ take: [suggestion: Suggestion] }>()
const t = useText()
</script>

<template>
  <div
    :id
    role="listbox"
    :aria-label="t('views.search.suggestions')"
    class="floating absolute top-full left-0 mt-1 w-64 min-w-full p-1"
    @mousedown.prevent
  >
    <div
      v-for="(item, index) in items"
      :id="`${id}-${index}`"
      :key="item.text"
      role="option"
      :aria-selected="index === active"
      class="menu-item hover:bg-hover aria-selected:bg-hover"
      @click="emit('take', item)"
    >
      <template v-if="item.value === null">
        <span class="grow font-medium">{{ item.operator }}:</span>
        <span class="truncate text-xs text-muted">
          {{ t(`views.search.operators.${item.operator}`) }}
        </span>
      </template>
      <span v-else class="truncate">
        <span class="text-muted">{{ item.operator }}:</span><bdi>{{ item.value }}</bdi>
      </span>
    </div>
  </div>
</template>
