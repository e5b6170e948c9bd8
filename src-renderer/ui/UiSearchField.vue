<script setup lang="ts">
import { Search } from '@lucide/vue'
import { SEARCH_LENGTH_LIMIT } from '#shared/search/query'

defineProps<{ label: string }>()
const text = defineModel<string>({ required: true })

/** Once it is empty, Escape gives the keys back to the shortcuts. */
function clearOrLeave({ target }: KeyboardEvent): void {
  if (text.value === '' && target instanceof HTMLElement) target.blur()
  text.value = ''
}
</script>

<template>
  <div role="search" :aria-label="label" class="relative flex items-center">
    <Search class="pointer-events-none absolute left-2 text-muted" />
    <input
      v-model="text"
      role="searchbox"
      class="control pl-8"
      :maxlength="SEARCH_LENGTH_LIMIT"
      :placeholder="label"
      :aria-label="label"
      @keydown.esc.stop="clearOrLeave"
    />
  </div>
</template>
