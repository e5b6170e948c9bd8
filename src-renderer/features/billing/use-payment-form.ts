import { computed, reactive } from 'vue'
import { parseAmount } from '#shared/billing/money'
import type { Payment, PaymentMethod, PaymentStatus } from '#shared/billing/payment'
import type { Period } from '#shared/billing/subscription'
import { refusal } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'
import { useServer } from '../../bridge/use-server'

interface Fields {
  plan: string
  period: Period
  method: PaymentMethod
  status: PaymentStatus
  amount: string
  currency: string
  discount: string
  discount_reason: string
  gateway_response: string
}

/** A new payment, which starts out like the company's last. */
export function usePaymentForm(companyId: string, last?: Payment) {
  const core = useCore()
  const terms = useServer('billingTerms.get', {})
  // It stays the same for each try, so a try whose answer was lost is not counted twice.
  const id = crypto.randomUUID()
  const fields = reactive<Fields>({
    plan: last?.plan ?? '',
    period: last?.period ?? 'month',
    method: last?.method ?? 'bank_transfer',
    status: 'success',
    amount: '',
    currency: last?.currency ?? '',
    discount: '',
    discount_reason: '',
    gateway_response: '',
  })
  const plans = computed(() => terms.data?.plans ?? [])
  const plan = computed({
    get: () => (plans.value.includes(fields.plan) ? fields.plan : (plans.value[0] ?? '')),
    set: (chosen) => (fields.plan = chosen),
  })

  function minorUnits(field: 'amount' | 'discount'): number {
    const units = parseAmount(fields[field], fields.currency.trim().toUpperCase())
    if (units !== undefined) return units
    throw refusal(fields[field].trim() ? 'invalid' : 'required', { field })
  }

  async function record(): Promise<void> {
    await core.call('payments.report', {
      ...fields,
      id,
      company_id: companyId,
      plan: plan.value,
      amount: minorUnits('amount'),
      discount: fields.discount.trim() ? minorUnits('discount') : 0,
    })
  }

  return { fields, plans, plan, record }
}
