import { billingEndpoints as endpoints } from '#shared/billing/endpoints'
import type { BillingTerms, RestTerms } from '#shared/billing/terms'
import { actorOf } from '../accounts/users'
import type { Store } from '../database/store'
import { callerOf, sessionOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { changeTerms } from './change-terms'
import { listCompanies } from './list-companies'
import { readCompanyWithMembers, readSubscription } from './read-companies'
import { listPayments, presentPayment } from './read-payments'
import { reportPayment, settlePayment } from './record-payment'
import { billingTerms } from './terms'

function presentTerms(terms: BillingTerms): RestTerms {
  return {
    ...terms,
    trial_days: terms.trialDays,
    expiring_days: terms.expiringDays,
    warning_days: terms.warningDays,
    reminder_days: terms.reminderDays,
  }
}

function termsFrom({ enabled, plans, instructions, ...days }: RestTerms): BillingTerms {
  return {
    enabled,
    plans,
    instructions,
    trialDays: days.trial_days,
    expiringDays: days.expiring_days,
    warningDays: days.warning_days,
    reminderDays: days.reminder_days,
  }
}

export function billingRoutes(api: Api, store: Store): void {
  const db = store.acrossCompanies

  serve(api, endpoints['companies.list'], (query) => listCompanies(store, query))
  serve(api, endpoints['companies.get'], ({ id }) => readCompanyWithMembers(store, id))

  serve(api, endpoints['payments.list'], (query) => listPayments(db, query))
  serve(api, endpoints['payments.report'], async (report, request) =>
    presentPayment(await reportPayment(store, callerOf(request).actor, report)),
  )
  serve(api, endpoints['payments.settle'], async ({ id, status }, request) =>
    presentPayment(await settlePayment(store, actorOf(sessionOf(request).user), id, status)),
  )

  serve(api, endpoints['subscription.get'], async ({ page }, request) => {
    const { id } = callerOf(request).company
    const payments = await listPayments(db, { company_id: id, search: '', page })
    return { ...(await readSubscription(store, id)), payments }
  })

  serve(api, endpoints['billingTerms.get'], async () => presentTerms(await billingTerms.read(db)))
  serve(api, endpoints['billingTerms.set'], (terms, request) => {
    const actor = actorOf(sessionOf(request).user)
    return store.transaction((server) => changeTerms(server, actor, termsFrom(terms)))
  })
}
