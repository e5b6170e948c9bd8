import { z } from 'zod'
import { line } from '#shared/text/fields'
import type { Hosting } from '#shared/widget/bridge'
import { findCompany } from '../companies/find-company'
import type { Store } from '../database/store'
import { callerOf, type Api } from '../http/access'
import { addPublicKey, removePublicKey } from './company-keys'
import { publicKeyField } from './public-key'

const config = { permission: 'settings.widget' } as const

async function hostingOf(store: Store, companyId: string): Promise<Hosting> {
  const { publicUrl, customers } = store.settings
  const isDefault = (await findCompany(store))?.id === companyId
  return {
    public_url: publicUrl ?? null,
    allowed_origins: customers.allowedOrigins,
    extra_public_keys: isDefault ? customers.defaultKeys.length : 0,
    changelog_always_public: isDefault && customers.changelogIsPublic,
  }
}

/** What the widget's settings need of the server. Consoles read the keys from the feed. */
export function embeddingRoutes(api: Api, store: Store): void {
  api.get('/api/v2/widget', { config: { permission: 'company.view' } }, (request) =>
    hostingOf(store, callerOf(request).company.id),
  )

  api.post(
    '/api/v2/public-keys',
    { config, schema: { body: z.strictObject({ pem: publicKeyField }) } },
    async (request, reply) => {
      const { company, actor } = callerOf(request)
      return reply.code(201).send({ id: await addPublicKey(company, actor, request.body.pem) })
    },
  )

  api.delete(
    '/api/v2/public-keys/:id',
    { config, schema: { params: z.object({ id: line(64) }) } },
    async (request, reply) => {
      const { company, actor } = callerOf(request)
      await removePublicKey(company, actor, request.params.id)
      return reply.code(204).send()
    },
  )
}
