import type { Feature } from '../feature'
import { gatherJob, watchOperators } from './gather'
import { sendAlertJob } from './send'
import { telegramJob } from './telegram'

export const alerts: Feature = {
  subscribers: [watchOperators],
  jobs: [gatherJob, sendAlertJob, telegramJob],
}
