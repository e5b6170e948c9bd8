import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { findCompany, requireCompany } from '../companies/find-company'
import { companyParams } from '../customers/customer-routes'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { createFileCache, fileOf, sendFile } from '../http/public-files'
import { bellLiteral } from '../wording/bell-words'
import { readOverrides } from '../wording/read-messages'

const OPTIONS = { config: { permission: 'public' }, logLevel: 'warn' } as const

/** The address never changes, so an upgrade has to get through soon. */
const BRIEFLY = 'public, max-age=300, stale-while-revalidate=86400'
const FOR_GOOD = 'public, max-age=31536000, immutable'

async function loadFiles() {
  const { loader, assets, version } = (await import('virtual:widget')).default
  const named = Object.entries(assets).map(([name, text]) => [name, fileOf(name, text)] as const)
  return { loader, assets: new Map(named), version }
}

/** The files are loaded by the first request, since most starts of a console never serve them. */
export function fileRoutes(store: Store): (api: Api) => void {
  let loading: ReturnType<typeof loadFiles> | undefined
  const files = () => (loading ??= loadFiles())
  const cached = createFileCache()
  const schema = {
    params: z.object({ name: z.string() }),
    querystring: z.object({ v: z.string().optional() }),
  }

  return (api) => {
    api.get(
      '/script.js',
      { ...OPTIONS, schema: { params: companyParams } },
      async (request, reply) => {
        const slug = request.params.company
        // A mistyped slug shows at once, and not as a bell that does nothing.
        const company = await (slug === undefined
          ? findCompany(store)
          : requireCompany(store, slug))
        const bells = bellLiteral(company ? await readOverrides(store.company(company.id).db) : [])
        const { loader } = await files()
        const file = await cached(bells, () =>
          fileOf(
            'script.js',
            loader.replace('BELLS', () => bells),
          ),
        )
        return sendFile(request, reply, file, BRIEFLY)
      },
    )

    api.get('/widget/:name', { ...OPTIONS, schema }, async (request, reply) => {
      const { assets, version } = await files()
      const file = assets.get(request.params.name)
      if (!file) throw refusal('no-such-route')
      // A page that was loaded before an upgrade asks for a version that is gone, and gets this one.
      return sendFile(request, reply, file, request.query.v === version ? FOR_GOOD : 'no-cache')
    })
  }
}
