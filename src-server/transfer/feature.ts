import type { Feature } from '../feature'
import { pruneImportsJob } from './uploads/expiry'
import { importJob } from './uploads/import-job'
import { importRoutes } from './uploads/routes'

export const transfer: Feature = {
  routes: importRoutes,
  jobs: [importJob, pruneImportsJob],
}
