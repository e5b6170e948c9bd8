import { forEveryCompany } from '../customers/customer-routes'
import type { Feature } from '../feature'
import { noteEdit } from './last-change'
import { localeRoutes } from './routes'

export const wording: Feature = {
  routes: (api, store) => forEveryCompany(api, localeRoutes(store)),
  subscribers: [noteEdit],
}
