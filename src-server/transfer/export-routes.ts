import { requirePermission } from '#shared/sync/mutations'
import { transferEndpoints } from '#shared/transfer/endpoints'
import { callerOf, type Api } from '../http/access'
import { serve } from '../http/serve'

export function exportRoutes(api: Api): void {
  serve(api, transferEndpoints['exports.record'], ({ kind, count }, request) => {
    const { company, actor, permissions } = callerOf(request)
    requirePermission(permissions, `${kind}.export`)
    return company.write(actor, ({ emit }) => {
      emit({ type: `${kind}.exported`, count })
      return Promise.resolve()
    })
  })
}
