<script setup lang="ts">
import { computed } from 'vue'
import type { Outcome, Payment } from '#shared/billing/payment'
import { enumLabel } from '#shared/i18n/enums'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiFacts from '../../ui/UiFacts.vue'
import { useDesk } from '../companies/desk'
import ServerNotice from '../sync/ServerNotice.vue'
import PaymentLine from './PaymentLine.vue'
import { useBillingWords } from './use-billing-words'

const { payment } = defineProps<{ payment: Payment }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()
const words = useBillingWords()

const facts = computed(() => {
  const { method, settled_at, paid_until, id } = payment
  return [
    { name: t('billing.fields.method'), value: enumLabel(t, 'paymentMethod', method) },
    {
      name: t('billing.fields.settled'),
      value: settled_at ? formats.value.moment(Date.parse(settled_at)) : '',
    },
    { name: t('billing.fields.paidUntil'), value: words.day(paid_until) },
    { name: t('billing.fields.reference'), value: id },
  ].filter(({ value }) => value)
})

const settle = (status: Outcome) =>
  toasts.attempt(core.call('payments.settle', { id: payment.id, status }))
</script>

<template>
  <UiDialog
    open
    wide
    :title="t('billing.payments.detailsOf', { company: payment.company_name })"
    @update:open="emit('close')"
  >
    <div class="flex flex-col gap-4">
      <PaymentLine :payment />
      <UiFacts :title="t('billing.payments.details')" :facts />
      <section v-if="payment.gateway_response">
        <h3 class="mb-2 text-xs font-semibold">{{ t('billing.fields.answer') }}</h3>
        <pre
          class="rounded-sm border bg-sunken p-2 font-mono text-xs wrap-anywhere whitespace-pre-wrap"
          >{{ payment.gateway_response }}</pre>
      </section>
      <template v-if="payment.status === 'pending'">
        <ServerNotice />
        <p class="text-xs text-muted">{{ t('billing.payments.pendingHint') }}</p>
        <div class="flex flex-wrap justify-end gap-2">
          <UiButton :disabled="!desk.isOnline" @click="settle('failed')">
            {{ t('billing.payments.settle.failed') }}
          </UiButton>
          <UiButton tone="primary" :disabled="!desk.isOnline" @click="settle('success')">
            {{ t('billing.payments.settle.success') }}
          </UiButton>
        </div>
      </template>
    </div>
  </UiDialog>
</template>
