<script setup lang="ts">
import { UserRound } from '@lucide/vue'
import { computed } from 'vue'
import type { Contact } from '#shared/contacts/contact'
import UiAvatar from '../../ui/UiAvatar.vue'
import { ownNameOf } from './name-of'

const { contact } = defineProps<{ contact: Contact | null; small?: boolean }>()
const name = computed(() => contact && ownNameOf(contact))
</script>

<template>
  <UiAvatar v-if="name" :name :small />
  <span
    v-else
    aria-hidden="true"
    :class="small ? 'size-5' : 'size-7'"
    class="grid shrink-0 place-items-center rounded-full bg-hover text-muted"
  >
    <UserRound class="size-3/5" />
  </span>
</template>
