<script setup lang="ts">
import type { SubscriptionStatus } from '#shared/billing/subscription'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'

defineProps<{ status: SubscriptionStatus }>()
const t = useText()
const looks = {
  never_activated: { tone: 'plain' },
  trial: { hue: 'blue' },
  expired: { tone: 'danger' },
  expiring: { tone: 'warning' },
  active: { tone: 'accent' },
} as const
</script>

<template>
  <UiChip v-bind="looks[status]">{{ t(`billing.status.${status}`) }}</UiChip>
</template>
