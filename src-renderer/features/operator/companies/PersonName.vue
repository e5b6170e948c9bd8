<script setup lang="ts">
import type { Person } from '#shared/billing/listed-company'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'

defineProps<{ person: Person }>()
const t = useText()
</script>

<template>
  <span class="flex min-w-0 items-center gap-1.5">
    <bdi class="truncate">{{ person.name }}</bdi>
    <UiChip v-if="person.state !== 'active'" tone="danger" class="h-[18px]!">
      {{ t(`billing.companies.state.${person.state}`) }}
    </UiChip>
  </span>
</template>
