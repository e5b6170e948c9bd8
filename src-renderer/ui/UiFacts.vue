<script setup lang="ts">
defineProps<{ title: string; facts: readonly { name: string; value: string }[] }>()
</script>

<template>
  <section v-if="facts.length > 0">
    <h3 class="mb-2 text-xs font-semibold wrap-anywhere">{{ title }}</h3>
    <dl class="grid grid-cols-[minmax(0,2fr)_minmax(0,3fr)] gap-x-2 gap-y-2">
      <template v-for="({ name, value }, index) in facts" :key="index">
        <dt class="wrap-break-word text-muted">{{ name }}</dt>
        <dd dir="auto" class="wrap-anywhere">{{ value }}</dd>
      </template>
    </dl>
  </section>
</template>
