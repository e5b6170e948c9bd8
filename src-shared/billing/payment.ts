import { z } from 'zod'
import { id, line, optionalLine, optionalParagraphs } from '../text/fields'
import { amountField, currencyField } from './money'
import { periods } from './subscription'
import { planField } from './terms'

export const outcomes = ['success', 'failed'] as const
export const paymentStatuses = ['pending', ...outcomes] as const
export const paymentMethods = ['bank_transfer', 'card', 'wallet', 'cash', 'other'] as const

export type Outcome = (typeof outcomes)[number]
export type PaymentStatus = (typeof paymentStatuses)[number]
export type PaymentMethod = (typeof paymentMethods)[number]

/** Whoever reports a payment names it, and that is what makes a repeat harmless. */
export const paymentIdField = line(100).regex(/^[a-z\d][\w.:-]*$/i)

export const paymentReportSchema = z
  .strictObject({
    id: paymentIdField,
    company_id: id,
    status: z.enum(paymentStatuses),
    plan: planField,
    period: z.enum(periods),
    /** What is paid, after the discount. */
    amount: amountField,
    currency: currencyField,
    discount: amountField.default(0),
    /** Or its code. */
    discount_reason: optionalLine(200).default(''),
    method: z.enum(paymentMethods),
    gateway_response: optionalParagraphs(20_000).default(''),
  })
  .refine(({ discount, discount_reason }) => discount === 0 || discount_reason !== '', {
    path: ['discount_reason'],
    error: 'required',
  })

export type PaymentReport = z.infer<typeof paymentReportSchema>

export const moneySchema = z.object({ amount: z.number(), currency: z.string() })

/** What the company that paid is shown. */
export const ownPaymentSchema = moneySchema.extend({
  id: z.string(),
  status: z.enum(paymentStatuses),
  plan: z.string(),
  period: z.enum(periods),
  discount: z.number(),
  discount_reason: z.string(),
  method: z.enum(paymentMethods),
  created_at: z.string(),
  settled_at: z.string().nullable(),
  /** The end to which a success moved the subscription. */
  paid_until: z.string().nullable(),
})

export const paymentSchema = ownPaymentSchema.extend({
  company_id: z.string(),
  /** As it was when the payment was first reported. */
  company_name: z.string(),
  gateway_response: z.string(),
})

export type OwnPayment = z.infer<typeof ownPaymentSchema>
export type Payment = z.infer<typeof paymentSchema>
