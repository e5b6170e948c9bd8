<script setup lang="ts">
import type { Status } from '#shared/tickets/ticket'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'

defineProps<{ status: Status }>()
const t = useText()
</script>

<template>
  <UiChip :tone="status === 'wait-customer' ? 'accent' : 'plain'">
    {{ t(`operator.appeals.statuses.${status}`) }}
  </UiChip>
</template>
