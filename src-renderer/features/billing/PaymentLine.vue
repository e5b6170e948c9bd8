<script setup lang="ts">
import type { OwnPayment } from '#shared/billing/payment'
import PaymentChip from './PaymentChip.vue'
import { useBillingWords } from './use-billing-words'

defineProps<{ payment: OwnPayment }>()
const words = useBillingWords()
</script>

<template>
  <span class="flex items-center gap-3 text-left">
    <span class="flex min-w-0 grow flex-col">
      <span class="font-medium tabular-nums">{{ words.money(payment) }}</span>
      <span class="text-xs text-muted">
        {{ words.day(payment.created_at) }} · {{ words.plan(payment) }}
      </span>
      <span class="text-xs wrap-anywhere text-muted">{{ words.discount(payment) }}</span>
    </span>
    <PaymentChip :status="payment.status" />
  </span>
</template>
