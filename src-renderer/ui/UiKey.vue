<script setup lang="ts">
defineProps<{ caption?: string }>()
</script>

<template>
  <kbd
    class="inline-flex h-[18px] min-w-[18px] items-center justify-center rounded-[4px] border bg-page px-1 font-sans text-[11px] font-medium whitespace-nowrap text-muted"
  >
    {{ caption }}
  </kbd>
</template>
