import type { Feature } from '../../feature'
import { eraseNotices, expireJob, scheduleExpiry } from './remove-notices'
import { noticeRoutes } from './routes'
import { tellMentioned } from './tell-mentioned'
import { tellUser } from './tell-user'
import { tellAssignee, tellContact } from './ticket-subscribers'

export const notices: Feature = {
  routes: noticeRoutes,
  subscribers: [tellContact, tellAssignee, tellMentioned, eraseNotices, scheduleExpiry],
  jobs: [expireJob, tellUser],
}
