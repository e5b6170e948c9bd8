<script setup lang="ts">
import type { Payment } from '#shared/billing/payment'
import { enumOptions } from '#shared/i18n/enums'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { usePaymentForm } from './use-payment-form'

const { companyId, last } = defineProps<{ companyId: string; last?: Payment }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const toasts = useToasts()
const { fields, plans, plan, record } = usePaymentForm(companyId, last)

async function submit(): Promise<void> {
  await record()
  toasts.show({ text: t('billing.payments.recorded') })
  emit('close')
}
</script>

<template>
  <UiForm
    :action="submit"
    :submit-label="t('billing.payments.recordSubmit')"
    @cancel="emit('close')"
  >
    <div class="grid grid-cols-2 gap-3.5">
      <UiField
        v-model="fields.amount"
        name="amount"
        inputmode="decimal"
        :label="t('billing.fields.amount')"
        :hint="t('billing.payments.amountHint')"
      />
      <UiField
        v-model="fields.currency"
        name="currency"
        maxlength="3"
        :label="t('billing.fields.currency')"
      />
      <UiSelect
        v-model="plan"
        layout="stacked"
        :label="t('billing.fields.plan')"
        :options="plans.map((value) => ({ value, label: value }))"
      />
      <UiSelect
        v-model="fields.period"
        layout="stacked"
        :label="t('billing.fields.period')"
        :options="enumOptions(t, 'billingPeriod')"
      />
      <UiField
        v-model="fields.discount"
        name="discount"
        inputmode="decimal"
        :label="t('billing.fields.discount')"
      />
      <UiField
        v-model="fields.discount_reason"
        name="discount_reason"
        :label="t('billing.fields.discountReason')"
      />
      <UiSelect
        v-model="fields.method"
        layout="stacked"
        :label="t('billing.fields.method')"
        :options="enumOptions(t, 'paymentMethod')"
      />
      <UiSelect
        v-model="fields.status"
        layout="stacked"
        :label="t('billing.fields.status')"
        :options="enumOptions(t, 'paymentStatus')"
      />
    </div>
    <UiField
      v-model="fields.gateway_response"
      name="gateway_response"
      multiline
      :label="t('billing.fields.answer')"
      :hint="t('billing.payments.answerHint')"
    />
    <p class="text-xs text-muted">{{ t('billing.payments.statusHint') }}</p>
  </UiForm>
</template>
