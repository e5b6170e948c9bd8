import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import type { Access } from '#shared/api/endpoint'
import { chunkCount, SIZE_LIMIT } from '#shared/attachments/limits'
import { chunkSchema, newUploadSchema } from '#shared/attachments/transfer'
import { refusal } from '#shared/problems/problem'
import { requirePermission } from '#shared/sync/mutations'
import { id } from '#shared/text/fields'
import type { CompanyDatabase } from '../database/company-scope'
import { callerOf, visitorOf, type Api } from '../http/access'
import { chunkOf, requireSentFile, requireVisibleFile, sendFile } from './download'
import type { StoredFile } from './stored-file'
import { beginUpload, putChunk, type Uploader } from './uploads'

type Request = Pick<FastifyRequest, 'caller' | 'visitor' | 'ip'>

/** Members and contacts have the same routes, and differ in who they are and what they see. */
interface Audience {
  readonly path: string
  readonly mayUpload: Access
  readonly mayRead: Access
  readonly uploaderOf: (request: Request) => Uploader
  readonly open: (request: Request, id: string) => Promise<[CompanyDatabase, StoredFile]>
}

const members: Audience = {
  path: '/api/v2/attachments',
  mayUpload: 'company',
  mayRead: 'tickets.view',
  uploaderOf(request) {
    const { company, actor, permissions } = callerOf(request)
    if (!permissions.includes('tickets.create')) requirePermission(permissions, 'tickets.reply')
    if (actor.id === null) throw refusal('unauthenticated')
    return { company, id: actor.id }
  },
  async open(request, fileId) {
    const { db } = callerOf(request).company
    return [db, await requireSentFile(db, fileId)]
  },
}

const contacts: Audience = {
  path: '/api/v2/me/attachments',
  mayUpload: 'contact',
  mayRead: 'contact',
  uploaderOf(request) {
    const { company, contact } = visitorOf(request)
    return { company, id: contact.id, contactAddress: request.ip }
  },
  async open(request, fileId) {
    const visitor = visitorOf(request)
    return [visitor.company.db, await requireVisibleFile(visitor, fileId)]
  },
}

const params = z.object({ id: z.string() })
const position = z.coerce.number().int().min(0).max(chunkCount(SIZE_LIMIT))

function addRoutes(api: Api, { path, mayUpload, mayRead, uploaderOf, open }: Audience): void {
  const uploading = { permission: mayUpload }
  const reading = { permission: mayRead }

  api.post(path, { config: uploading, schema: { body: newUploadSchema } }, (request) =>
    beginUpload(uploaderOf(request), request.body),
  )

  api.post(
    `${path}/:id/chunks`,
    { config: uploading, schema: { params: z.object({ id }), body: chunkSchema } },
    (request) => putChunk(uploaderOf(request), request.params.id, request.body),
  )

  api.get(
    `${path}/:id`,
    { config: reading, schema: { params }, compress: false },
    async (request, reply) => sendFile(reply, ...(await open(request, request.params.id))),
  )

  // For a client whose requests have a time limit, which a large file on a slow line would pass.
  api.get(
    `${path}/:id/chunks/:position`,
    { config: reading, schema: { params: params.extend({ position }) } },
    async (request) =>
      chunkOf(...(await open(request, request.params.id)), request.params.position),
  )
}

export const memberRoutes = (api: Api) => addRoutes(api, members)
export const contactRoutes = (api: Api) => addRoutes(api, contacts)
