<script setup lang="ts">
import UiSection from '../../ui/UiSection.vue'

/** A table, and a line of words that stands in for it or follows it. */
defineProps<{ title: string; hint: string; hasRows: boolean; remark?: string }>()
</script>

<template>
  <UiSection :title :hint>
    <div v-if="hasRows" class="overflow-hidden rounded-[inherit] p-0!"><slot /></div>
    <p v-if="remark" class="text-muted">{{ remark }}</p>
  </UiSection>
</template>
