import { createHash } from 'node:crypto'
import { extname } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { requireCompany } from '../companies/find-company'
import { companyParams } from '../customers/customer-routes'
import type { Store } from '../database/store'
import type { Api } from '../http/access'

const OPTIONS = { config: { permission: 'public' }, logLevel: 'warn' } as const

/** The address never changes, so an upgrade has to get through soon. */
const BRIEFLY = 'public, max-age=300, stale-while-revalidate=86400'
const FOR_GOOD = 'public, max-age=31536000, immutable'

const types: Partial<Record<string, string>> = { '.css': 'text/css', '.json': 'application/json' }

function fileOf(name: string, text: string) {
  return {
    text,
    type: `${types[extname(name)] ?? 'text/javascript'}; charset=utf-8`,
    gzipped: gzipSync(text, { level: 9 }),
    tag: `W/"${createHash('sha256').update(text).digest('base64url').slice(0, 16)}"`,
  }
}

async function loadFiles() {
  const { loader, assets, version } = (await import('virtual:widget')).default
  const named = Object.entries(assets).map(([name, text]) => [name, fileOf(name, text)] as const)
  return { loader: fileOf('script.js', loader), assets: new Map(named), version }
}

/** Open to any page, whatever the allowed origins: these hold nothing of a company. */
function sendFile(
  { headers }: Pick<FastifyRequest, 'headers'>,
  reply: FastifyReply,
  file: ReturnType<typeof fileOf>,
  caching: string,
) {
  reply.headers({
    'access-control-allow-origin': '*',
    'cross-origin-resource-policy': 'cross-origin',
    'cache-control': caching,
    etag: file.tag,
    vary: 'accept-encoding',
  })
  if (headers['if-none-match']?.includes(file.tag)) return reply.code(304).send()
  reply.type(file.type)
  const takesGzip = /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(String(headers['accept-encoding']))
  return takesGzip
    ? reply.header('content-encoding', 'gzip').send(file.gzipped)
    : reply.send(file.text)
}

/** The files are loaded by the first request, since most starts of a console never serve them. */
export function fileRoutes(store: Store): (api: Api) => void {
  let loading: ReturnType<typeof loadFiles> | undefined
  const files = () => (loading ??= loadFiles())
  const schema = {
    params: z.object({ name: z.string() }),
    querystring: z.object({ v: z.string().optional() }),
  }

  return (api) => {
    api.get(
      '/script.js',
      { ...OPTIONS, schema: { params: companyParams } },
      async (request, reply) => {
        // A mistyped slug shows at once, and not as a bell that does nothing.
        if (request.params.company !== undefined)
          await requireCompany(store, request.params.company)
        return sendFile(request, reply, (await files()).loader, BRIEFLY)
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
