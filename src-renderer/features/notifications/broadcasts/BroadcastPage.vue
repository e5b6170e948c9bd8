<script setup lang="ts">
import { useRoute } from 'vue-router'
import BroadcastLoader from './BroadcastLoader.vue'

defineProps<{ id: string }>()
const route = useRoute()
</script>

<template>
  <!-- The key keeps one broadcast's unsaved words from ever meeting another's. -->
  <BroadcastLoader :id :key="id" :is-new="'new' in route.query" />
</template>
