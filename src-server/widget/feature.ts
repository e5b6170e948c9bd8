import { forEveryCompany } from '../customers/customer-routes'
import type { Feature } from '../feature'
import { fileRoutes } from './files'
import { sampleRoutes } from './sample'

export const widget: Feature = {
  async routes(api, store) {
    await forEveryCompany(api, fileRoutes(store))
    await forEveryCompany(api, (scope) => sampleRoutes(scope, store))
  },
}
