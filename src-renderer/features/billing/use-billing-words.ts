import { useI18n } from 'vue-i18n'
import type { ShownSubscription } from '#shared/billing/listed-company'
import { formatMoney, type Money } from '#shared/billing/money'
import type { OwnPayment } from '#shared/billing/payment'
import { enumLabel } from '#shared/i18n/enums'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'

export function useBillingWords() {
  const t = useText()
  const formats = useFormats()
  const { locale } = useI18n({ useScope: 'global' })
  const money = (sum: Money) => formatMoney(sum, locale.value)
  return {
    money,
    /** Side by side, since different currencies have no sum. */
    sums: (sums: readonly Money[]) => sums.map(money).join(' · '),
    discount: ({ discount: amount, currency, discount_reason: reason }: OwnPayment) =>
      amount > 0
        ? t('billing.payments.discounted', { amount: money({ amount, currency }), reason })
        : reason,
    day: (time: string | null) => (time ? formats.value.day(Date.parse(time)) : ''),
    plan: ({ plan, period }: Pick<ShownSubscription, 'plan' | 'period'>) =>
      plan && period
        ? t('billing.planAndPeriod', { plan, period: enumLabel(t, 'billingPeriod', period) })
        : '',
  }
}
