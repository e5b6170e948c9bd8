import { forEveryCompany } from '../customers/customer-routes'
import type { Feature } from '../feature'
import { claimUploads, followUploader } from './claim'
import { eraseFilesJob, expireUploadsJob } from './removal'
import { contactRoutes, memberRoutes } from './routes'

export const attachments: Feature = {
  routes(api) {
    memberRoutes(api)
    return forEveryCompany(api, contactRoutes)
  },
  subscribers: [claimUploads, followUploader],
  jobs: [expireUploadsJob, eraseFilesJob],
}
