<script setup lang="ts">
import UiAvatar from '../../ui/UiAvatar.vue'

defineProps<{ name: string; logo: string | null }>()
</script>

<template>
  <img v-if="logo" :src="logo" alt="" class="size-7 shrink-0 rounded-sm object-contain" />
  <UiAvatar v-else :name />
</template>
