import type { Feature } from '../feature'
import { releaseDuplicates } from '../tickets/follow-merges'
import { eraseShipmentNotices } from './shipment-notice'
import { scheduleTelling, tellVotersJob } from './tell-voters'

export const roadmap: Feature = {
  subscribers: [scheduleTelling, eraseShipmentNotices, releaseDuplicates],
  jobs: [tellVotersJob],
}
