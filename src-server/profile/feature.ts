import type { Feature } from '../feature'
import { serveRegistrationPage, serveResetPage } from './link-pages'
import { mailLinkJob } from './link-requests'
import { pruneLinksJob } from './links'
import { profileRoutes, wayInRoutes } from './routes'

export const profile: Feature = {
  async routes(api, store) {
    profileRoutes(api, store)
    wayInRoutes(api, store)
    await serveResetPage(api, store)
    await serveRegistrationPage(api, store)
  },
  jobs: [mailLinkJob, pruneLinksJob],
}
