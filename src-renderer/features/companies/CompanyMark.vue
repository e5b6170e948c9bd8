<script setup lang="ts">
import UiAvatar from '../../ui/UiAvatar.vue'
import { useDesk } from './desk'

const desk = useDesk()
</script>

<template>
  <img v-if="desk.logo" :src="desk.logo" alt="" class="size-7 shrink-0 rounded-sm object-contain" />
  <UiAvatar v-else :name="desk.companyName" />
</template>
