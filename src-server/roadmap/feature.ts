import type { Feature } from '../feature'
import { eraseShipmentNotices } from './shipment-notice'
import { scheduleTelling, tellVotersJob } from './tell-voters'

export const roadmap: Feature = {
  subscribers: [scheduleTelling, eraseShipmentNotices],
  jobs: [tellVotersJob],
}
