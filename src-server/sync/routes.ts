import {
  pullRequestSchema,
  pushRequestSchema,
  type Outcome,
  type PushAnswer,
} from '#shared/sync/protocol'
import { readIdentity } from '../database/identity'
import type { Store } from '../database/store'
import { admitToCompany, callerOf, type Api } from '../http/access'
import { mirrorReceipts } from '../notifications/user-inbox/mirror'
import { servePresence } from '../presence/serve-presence'
import { applyMutation } from './apply-mutation'
import { headStart } from './head-start'
import { pull } from './pull'
import { createWakeUps } from './wake-ups'

export function syncRoutes(api: Api, store: Store): void {
  // Whoever can reach the company may call these. Each mutation and each stream then asks for its own permission.
  const options = { config: { permission: 'company' }, logLevel: 'warn' } as const
  const wakeUps = createWakeUps(store, servePresence(api, store))
  api.addHook('preClose', (done) => {
    wakeUps.close()
    done()
  })

  api.post(
    '/api/v2/sync/push',
    { ...options, schema: { body: pushRequestSchema } },
    async (request): Promise<PushAnswer> => {
      const { epoch } = await readIdentity(store)
      // After a restore, the console must first offer again what the backup lacks.
      const mutations = request.body.epoch === epoch ? request.body.mutations : []
      const outcomes: Outcome[] = []
      for (const mutation of mutations)
        outcomes.push(await applyMutation(callerOf(request), mutation))
      return { epoch, outcomes }
    },
  )

  api.post(
    '/api/v2/sync/pull',
    { ...options, schema: { body: pullRequestSchema } },
    async (request) => {
      await mirrorReceipts(callerOf(request))
      return pull(callerOf(request), (await readIdentity(store)).epoch, request.body)
    },
  )

  api.get('/api/v2/sync/head-start', options, async (request) => ({
    changes: await headStart(callerOf(request)),
  }))

  api.get('/api/v2/sync/events', { ...options, exposeHeadRoute: false }, (request, reply) => {
    const companyId = callerOf(request).company.id
    wakeUps.attach(reply.hijack().raw, { companyId, readmit: () => admitToCompany(store, request) })
  })
}
