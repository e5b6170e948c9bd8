import { forEveryCompany } from '../customers/customer-routes'
import type { Feature } from '../feature'
import { assetRoutes } from './assets'
import { changelogRoutes } from './changelog/routes'
import { roadmapRoutes } from './roadmap/routes'
import { linkTo, siteOf } from './site'

export const publicPages: Feature = {
  routes(api, store) {
    assetRoutes(api)
    return forEveryCompany(api, (scope) => {
      scope.get('/', { config: { permission: 'public' } }, async (request, reply) => {
        const site = await siteOf(store, request)
        return reply.redirect(linkTo(site, site.hasChangelog ? '/changelog' : '/help'))
      })
      changelogRoutes(scope, store)
      roadmapRoutes(scope, store)
    })
  },
}
