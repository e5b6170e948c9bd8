<script setup lang="ts">
defineProps<{ contactId: string }>()
</script>

<template>
  <div />
</template>
