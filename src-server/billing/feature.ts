import type { Feature } from '../feature'
import { gatewayKeyRoutes } from './gateway-keys'
import { reminderJob } from './reminders'
import { billingRoutes } from './routes'
import { startTrialOfNewCompany } from './trials'

export const billing: Feature = {
  routes(api, store) {
    billingRoutes(api, store)
    gatewayKeyRoutes(api, store)
  },
  subscribers: [startTrialOfNewCompany],
  jobs: [reminderJob],
}
