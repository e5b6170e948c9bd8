import { forEveryCompany } from '../../customers/customer-routes'
import type { Feature } from '../../feature'
import { historyRoutes } from './history'
import { eraseReceipts, moveReceipts } from './receipts'
import { inboxRoutes } from './routes'

export const contactInbox: Feature = {
  async routes(api) {
    historyRoutes(api)
    await forEveryCompany(api, inboxRoutes)
  },
  subscribers: [moveReceipts, eraseReceipts],
}
