import type { Feature } from '../feature'
import { forgetContact, revokeAnonymousIds } from './forget'
import { pruneLimitsJob } from './rate-limit'
import { visitsJob } from './visits'

export const customers: Feature = {
  subscribers: [revokeAnonymousIds, forgetContact],
  jobs: [visitsJob, pruneLimitsJob],
}
