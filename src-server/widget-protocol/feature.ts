import { forEveryCompany } from '../customers/customer-routes'
import type { Feature } from '../feature'
import { announcementRoutes } from './announcements'
import { answerAsIdeabug } from './answers'
import { feedbackRoutes } from './tickets'
import { voteRoutes } from './votes'

/** `/api/v1`, which is ideabug's protocol, so that a site can switch by changing the host. */
export const widgetProtocol: Feature = {
  routes: (api, store) =>
    forEveryCompany(api, (scope) => {
      answerAsIdeabug(scope, store)
      announcementRoutes(scope)
      feedbackRoutes(scope)
      voteRoutes(scope)
    }),
}
