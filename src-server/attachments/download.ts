import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { chunkCount } from '#shared/attachments/limits'
import type { Chunk } from '#shared/attachments/transfer'
import { refusal } from '#shared/problems/problem'
import { id } from '#shared/text/fields'
import { isInViewOf } from '#shared/tickets/contact-steps'
import type { CompanyDatabase } from '../database/company-scope'
import { findRow } from '../sync/row-codec'
import type { Customer } from '../tickets/own/read-own'
import { findFile, readChunk, type StoredFile } from './stored-file'

/** For whoever may see every message. A file that no message has is nobody's to read. */
export async function requireSentFile(db: CompanyDatabase, fileId: string) {
  const file = await findFile(db, id.safeParse(fileId).data ?? '')
  const message = await findRow(db, 'message', file?.messageId ?? '')
  if (!file || !message) throw refusal('attachment-not-found')
  return { ...file, message }
}

/** A note's file, and another contact's, is as one that is not there. */
export async function requireVisibleFile({ company, contact }: Customer, fileId: string) {
  const file = await requireSentFile(company.db, fileId)
  const ticket = await findRow(company.db, 'ticket', file.message.ticketId)
  if (file.message.internal || !ticket || !isInViewOf(contact.id, ticket, company.clock())) {
    throw refusal('attachment-not-found')
  }
  return file
}

/** RFC 6266: the exact name, after a plain one for clients that cannot read that. */
function dispositionOf(name: string): string {
  const plain = name.replace(/[^\w .,+()-]/gu, '_')
  const exact = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return `attachment; filename="${plain}"; filename*=UTF-8''${exact}`
}

async function* bytesOf(db: CompanyDatabase, file: StoredFile): AsyncGenerator<Buffer> {
  for (let position = 0; position < chunkCount(file.size); position++) {
    yield await readChunk(db, file.id, position)
  }
}

/** Always as a download. Were a browser to show it all the same, it would have no origin. */
export function sendFile(reply: FastifyReply, db: CompanyDatabase, file: StoredFile): FastifyReply {
  return reply
    .type(file.type)
    .headers({
      'content-length': file.size,
      'content-disposition': dispositionOf(file.name),
      'content-security-policy': "sandbox; default-src 'none'",
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    })
    .send(Readable.from(bytesOf(db, file), { objectMode: false }))
}

export async function chunkOf(db: CompanyDatabase, file: StoredFile, position: number) {
  const bytes = await readChunk(db, file.id, position)
  return { position, data: bytes.toString('base64') } satisfies Chunk
}
