import { isoTime } from '../../api/fields'
import { formatMoney } from '../../billing/money'
import { billingTermsSchema } from '../../billing/terms'
import { changesIn, inGroup, type Recordings } from './recording'

const ofBilling = inGroup('billing', 'company')

export const billingRecordings = {
  'payment.recorded': ofBilling((event) => ({
    subject: { type: 'company', id: event.payerId, name: event.payerName },
    properties: { amount: formatMoney(event, 'en') },
    changes: [{ name: 'payment', before: event.before, after: event.after }],
  })),
  'trial.started': ofBilling(({ endsAt }) => ({ properties: { endsAt: isoTime(endsAt) } })),
  'subscription.extended': ofBilling(({ plan, before, after }) => ({
    properties: { plan },
    changes: [{ name: 'endsAt', before: isoTime(before), after: isoTime(after) }],
  })),
  'billingTerms.changed': ofBilling(({ before, after }) => ({
    changes: changesIn(billingTermsSchema.keyof().options, before, after),
  })),
} satisfies Partial<Recordings>
