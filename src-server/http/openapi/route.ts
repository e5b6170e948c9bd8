import type { Api } from '../access'
import { openApiDocument } from './document'

/** The document is made by the first request, since most servers are never asked for it. */
export function serveOpenApi(api: Api): void {
  let document: object | undefined
  api.get('/api/v2/openapi.json', { config: { permission: 'public' } }, (_request, reply) => {
    document ??= openApiDocument(api.apiRoutes)
    // It holds no company's data, so a viewer on any site may load it.
    return reply.header('access-control-allow-origin', '*').send(document)
  })
}
