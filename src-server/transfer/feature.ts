import type { Feature } from '../feature'
import { exportRoutes } from './export-routes'
import { pruneImportsJob } from './uploads/expiry'
import { importJob } from './uploads/import-job'
import { importRoutes } from './uploads/routes'

export const transfer: Feature = {
  routes(api) {
    importRoutes(api)
    exportRoutes(api)
  },
  jobs: [importJob, pruneImportsJob],
}
