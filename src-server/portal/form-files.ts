import type { MultipartFile } from '@fastify/multipart'
import type { FastifyRequest } from 'fastify'
import { requireRoomForFile, safeFileName, type Attachment } from '#shared/attachments/attachment'
import { MEGABYTE, SIZE_LIMIT } from '#shared/attachments/limits'
import { refusal, Refusal, type Problem } from '#shared/problems/problem'
import { id } from '#shared/text/fields'
import { filesOf } from '../attachments/claim'
import { uploadStream } from '../attachments/stream-upload'
import { fieldsOf } from './forms'
import { isSignedIn, type Visit } from './sessions'

/** The field that names a file which an earlier, refused form has brought. */
export const KEPT_FILE = 'attachment'

/** For all that was typed, as for any other request's body. */
const TEXT_LIMIT = 4 * MEGABYTE

export const multipartOptions = {
  // One byte more than is allowed, so that a file that was cut short is seen to be too large.
  limits: { fileSize: SIZE_LIMIT + 1, fieldSize: TEXT_LIMIT, parts: 500 },
  throwFileSizeLimit: false,
}

async function store(visit: Visit, address: string, { filename, file }: MultipartFile) {
  if (!isSignedIn(visit)) throw refusal('unidentified')
  const uploader = { company: visit.company, id: visit.contact.id, contactAddress: address }
  // The rest of a refused file has to be read, or the fields behind it would never come.
  return uploadStream(uploader, safeFileName(filename), file.iterator({ destroyOnReturn: false }))
}

/**
 * Reads a form to its end, and stores its files as they arrive. Their ids join the fields, and the
 * fields become the request's body. Only then does it refuse, so that the form can go back whole.
 */
export async function receiveForm(visit: Visit, request: FastifyRequest): Promise<URLSearchParams> {
  if (!request.isMultipart()) return fieldsOf(request)
  const fields = new URLSearchParams()
  const problems = new Map<string, Problem>()
  let typed = 0
  request.body = fields

  async function receiveFile(part: MultipartFile): Promise<void> {
    try {
      // A field in which nothing was chosen is sent as a file without a name.
      if (!part.filename) return
      requireRoomForFile(fields.getAll(KEPT_FILE).length)
      fields.append(KEPT_FILE, await store(visit, request.ip, part))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      for (const problem of error.problems) problems.set(JSON.stringify(problem), problem)
    } finally {
      part.file.resume()
    }
  }

  for await (const part of request.parts()) {
    if (part.type === 'file') await receiveFile(part)
    else if (typeof part.value === 'string') {
      typed += part.value.length
      if (typed > TEXT_LIMIT) throw refusal('too-long', { params: { limit: TEXT_LIMIT } })
      fields.append(part.fieldname, part.value)
    }
  }
  if (problems.size > 0) throw new Refusal([...problems.values()])
  return fields
}

/** The files that a form which goes back has brought so far. */
export async function keptFiles(visit: Visit, fields: URLSearchParams): Promise<Attachment[]> {
  const ids = fields.getAll(KEPT_FILE).flatMap((value) => id.safeParse(value).data ?? [])
  return visit.contact ? filesOf(visit.company.db, visit.contact.id, ids) : []
}
