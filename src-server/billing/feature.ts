import type { Feature } from '../feature'
import { reminderJob } from './reminders'
import { billingRoutes } from './routes'
import { startTrialOfNewCompany } from './trials'

export const billing: Feature = {
  routes: billingRoutes,
  subscribers: [startTrialOfNewCompany],
  jobs: [reminderJob],
}
