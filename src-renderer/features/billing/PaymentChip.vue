<script setup lang="ts">
import type { PaymentStatus } from '#shared/billing/payment'
import { enumLabel } from '#shared/i18n/enums'
import { useText } from '../../i18n/text'
import UiChip from '../../ui/UiChip.vue'

defineProps<{ status: PaymentStatus }>()
const t = useText()
const tones = { pending: 'warning', success: 'accent', failed: 'danger' } as const
</script>

<template>
  <UiChip :tone="tones[status]">{{ enumLabel(t, 'paymentStatus', status) }}</UiChip>
</template>
