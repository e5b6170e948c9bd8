import { z } from 'zod'
import { endpoint, noAnswer, noInput } from '../api/endpoint'
import { isoTimeField, pageField } from '../api/fields'
import { countryField } from '../i18n/locales'
import { SEARCH_LENGTH_LIMIT } from '../search/query'
import { id, line, optionalLine } from '../text/fields'
import {
  companySorts,
  listedCompanySchema,
  orders,
  personSchema,
  subscriptionSchema,
} from './listed-company'
import { currencyField } from './money'
import {
  moneySchema,
  outcomes,
  ownPaymentSchema,
  paymentIdField,
  paymentReportSchema,
  paymentSchema,
  paymentStatuses,
} from './payment'
import { subscriptionStatuses } from './subscription'
import { planField, restTermsSchema } from './terms'

export const PAGE_SIZE = 25

const searchField = optionalLine(SEARCH_LENGTH_LIMIT).default('')

function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({ data: z.array(item), total: z.number() })
}

const companyQuery = z.object({
  search: searchField,
  status: z.enum(subscriptionStatuses).optional(),
  plan: planField.optional(),
  country: countryField.optional(),
  created_from: isoTimeField.optional(),
  created_before: isoTimeField.optional(),
  ends_from: isoTimeField.optional(),
  ends_before: isoTimeField.optional(),
  sort: z.enum(companySorts).default('created'),
  order: z.enum(orders).default('desc'),
  /** The one whose totals `total_paid` compares. Left out, it is the most used. */
  currency: currencyField.optional(),
  page: pageField,
})

const paymentQuery = z.object({
  search: searchField,
  company_id: id.optional(),
  status: z.enum(paymentStatuses).optional(),
  page: pageField,
})

export type CompanyQuery = z.output<typeof companyQuery>
export type PaymentQuery = z.output<typeof paymentQuery>

export const billingEndpoints = {
  'companies.list': endpoint({
    method: 'GET',
    path: 'companies',
    permission: 'operator',
    input: companyQuery,
    output: pageOf(listedCompanySchema).extend({
      /** The values in use, to filter and sort by. The most used currency is first. */
      countries: z.array(z.string()),
      plans: z.array(z.string()),
      currencies: z.array(z.string()),
    }),
  }),
  'companies.get': endpoint({
    method: 'GET',
    path: 'companies/:id',
    permission: 'operator',
    input: z.object({ id }),
    output: listedCompanySchema.extend({ members: z.array(personSchema) }),
  }),
  'payments.list': endpoint({
    method: 'GET',
    path: 'payments',
    permission: 'operator',
    input: paymentQuery,
    output: pageOf(paymentSchema).extend({ total_paid: z.array(moneySchema) }),
  }),
  'payments.report': endpoint({
    method: 'PUT',
    path: 'payments/:id',
    permission: 'gateway',
    input: paymentReportSchema,
    output: paymentSchema,
  }),
  'payments.settle': endpoint({
    method: 'PATCH',
    path: 'payments/:id',
    permission: 'operator',
    input: z.object({ id: paymentIdField, status: z.enum(outcomes) }),
    output: paymentSchema,
  }),
  'subscription.get': endpoint({
    method: 'GET',
    path: 'subscription',
    permission: 'settings.billing',
    input: z.object({ page: pageField }),
    output: subscriptionSchema.extend({ payments: pageOf(ownPaymentSchema) }),
  }),
  'billingTerms.get': endpoint({
    method: 'GET',
    path: 'billing-terms',
    permission: 'operator',
    input: noInput,
    output: restTermsSchema,
  }),
  'billingTerms.set': endpoint({
    method: 'PUT',
    path: 'billing-terms',
    permission: 'operator',
    input: restTermsSchema,
    output: noAnswer,
  }),
  'gatewayKeys.list': endpoint({
    method: 'GET',
    path: 'gateway-keys',
    permission: 'operator',
    input: noInput,
    output: z.object({
      data: z.array(z.object({ id: z.string(), name: z.string(), created_at: z.string() })),
    }),
  }),
  'gatewayKeys.create': endpoint({
    method: 'POST',
    path: 'gateway-keys',
    permission: 'operator',
    status: 201,
    input: z.object({ name: line(100) }),
    output: z.object({ key: z.string() }),
  }),
  'gatewayKeys.revoke': endpoint({
    method: 'DELETE',
    path: 'gateway-keys/:id',
    permission: 'operator',
    input: z.object({ id }),
    output: noAnswer,
  }),
}
