import type { Feature } from '../../feature'
import { attachJob, startAttaching } from './attach'
import { detachAfterDeletion, detachJob } from './detach'
import { broadcastRoutes } from './routes'

export const broadcasts: Feature = {
  routes: broadcastRoutes,
  subscribers: [startAttaching, detachAfterDeletion],
  jobs: [attachJob, detachJob],
}
