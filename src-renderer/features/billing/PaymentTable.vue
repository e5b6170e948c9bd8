<script setup lang="ts">
import { computed } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import type { Payment } from '#shared/billing/payment'
import { enumLabel } from '#shared/i18n/enums'
import { useText } from '../../i18n/text'
import UiTable from '../../ui/UiTable.vue'
import PaymentChip from './PaymentChip.vue'
import { useBillingWords } from './use-billing-words'

defineProps<{ rows: readonly Payment[]; linkTo: (payment: Payment) => RouteLocationRaw }>()
const t = useText()
const words = useBillingWords()

const layout = [
  { key: 'company' },
  { key: 'date', class: 'w-32 @max-lg:hidden' },
  { key: 'plan', class: '@max-2xl:hidden' },
  { key: 'method', class: 'w-36 @max-4xl:hidden' },
  { key: 'discount', class: '@max-5xl:hidden' },
  { key: 'amount', class: 'w-32 text-right tabular-nums' },
  { key: 'status', class: 'w-34' },
] as const
const columns = computed(() =>
  layout.map((column) => ({ ...column, label: t(`billing.fields.${column.key}`) })),
)
</script>

<template>
  <UiTable :label="t('billing.payments.title')" :columns :rows :link-to>
    <template #company="{ row }">
      <bdi class="font-medium">{{ row.company_name }}</bdi>
    </template>
    <template #date="{ row }">{{ words.day(row.created_at) }}</template>
    <template #plan="{ row }">{{ words.plan(row) }}</template>
    <template #method="{ row }">{{ enumLabel(t, 'paymentMethod', row.method) }}</template>
    <template #discount="{ row }">
      <span class="text-muted">{{ words.discount(row) }}</span>
    </template>
    <template #amount="{ row }">{{ words.money(row) }}</template>
    <template #status="{ row }"><PaymentChip :status="row.status" /></template>
  </UiTable>
</template>
