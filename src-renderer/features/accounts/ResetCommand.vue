<script setup lang="ts">
import { computed } from 'vue'

const { email } = defineProps<{ email: string }>()

/** It will be pasted into a shell, so only an address that needs no quotes is filled in. */
const command = computed(() => {
  const address = /^[\w.+-]+@[\w.-]+$/.exec(email.trim())?.[0] ?? 'you@example.com'
  return `deskhand password reset --email ${address}`
})
</script>

<template>
  <code class="rounded-sm border bg-sidebar px-2.5 py-2 text-xs select-all">{{ command }}</code>
</template>
