import { activityEndpoints as endpoints } from '#shared/activity/endpoints'
import type { FastifyRequest } from 'fastify'
import type { Store } from '../database/store'
import type { Feature } from '../feature'
import { callerOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { eraseContact, followMerge } from './erase'
import { expiryJob, scheduleExpiry } from './expiry'
import { placeJob } from './place-entries'
import { companyLog, readHistogram, readPage, serverLog } from './read-log'
import { recordEvent } from './record'
import { watchRefusals } from './refusals'

function routes(api: Api, store: Store): void {
  const own = (request: FastifyRequest) => companyLog(callerOf(request).company.db)
  const whole = serverLog(store.acrossCompanies)

  watchRefusals(api, store)
  serve(api, endpoints['activity.page'], (query, request) => readPage(own(request), query))
  serve(api, endpoints['activity.histogram'], (query, request) =>
    readHistogram(own(request), query),
  )
  serve(api, endpoints['serverActivity.page'], (query) => readPage(whole, query))
  serve(api, endpoints['serverActivity.histogram'], (query) => readHistogram(whole, query))
}

export const activity: Feature = {
  routes,
  subscribers: [recordEvent, eraseContact, followMerge, scheduleExpiry],
  jobs: [placeJob, expiryJob],
}
