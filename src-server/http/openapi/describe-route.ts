import { z } from 'zod'
import { endpoints } from '#shared/api/endpoints'
import type { ApiRoute } from '../versions/route-list'
import { customerRoutes } from './customer-routes'
import type { Description } from './description'
import { staffRoutes } from './staff-routes'

export function describeRoute({ name, config: { endpoint } }: ApiRoute): Description {
  const [id] = Object.entries(endpoints).find(([, declared]) => declared === endpoint) ?? []
  if (endpoint && id) {
    const { output, status } = endpoint
    const answer = output instanceof z.ZodVoid ? undefined : output
    return { id, answer, statuses: status === undefined ? undefined : [status] }
  }
  const description = staffRoutes[name] ?? customerRoutes[name]
  if (description) return description
  throw new Error(`${name} is no endpoint, and src-server/http/openapi does not describe it`)
}
