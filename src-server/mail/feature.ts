import type { Feature } from '../feature'
import { deliverJob } from './deliver'
import { eraseMail, handOverMail, removeFilesJob } from './erase'
import { mailRoutes } from './routes'

export const mail: Feature = {
  routes: mailRoutes,
  subscribers: [eraseMail, handOverMail],
  jobs: [deliverJob, removeFilesJob],
}
