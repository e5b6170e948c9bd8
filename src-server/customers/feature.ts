import type { Feature } from '../feature'
import { forgetContact, revokeAnonymousIds } from './forget'
import { pruneLimitsJob } from './rate-limit'
import { embeddingRoutes } from './embedding-routes'
import { visitsJob } from './visits'

export const customers: Feature = {
  routes: embeddingRoutes,
  subscribers: [revokeAnonymousIds, forgetContact],
  jobs: [visitsJob, pruneLimitsJob],
}
