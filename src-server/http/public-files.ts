import { createHash } from 'node:crypto'
import { extname } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { FastifyReply, FastifyRequest } from 'fastify'

const CACHED_FILES = 200

const types: Partial<Record<string, string>> = { '.css': 'text/css', '.json': 'application/json' }

export function fileOf(name: string, text: string) {
  return {
    text,
    type: `${types[extname(name)] ?? 'text/javascript'}; charset=utf-8`,
    gzipped: gzipSync(text, { level: 9 }),
    tag: `W/"${createHash('sha256').update(text).digest('base64url').slice(0, 16)}"`,
  }
}

type PublicFile = ReturnType<typeof fileOf>

/** Spares compressing a file for each request. The key has to change whenever the content does. */
export function createFileCache() {
  const files = new Map<string, PublicFile>()
  return async (key: string, make: () => PublicFile | Promise<PublicFile>) => {
    const file = files.get(key) ?? (await make())
    // The newest use comes last, so the first is the one to go.
    files.delete(key)
    files.set(key, file)
    const [oldest] = files.keys()
    if (oldest !== undefined && files.size > CACHED_FILES) files.delete(oldest)
    return file
  }
}

/** Open to any page, whatever the allowed origins: these hold only what any customer reads. */
export function sendFile(
  { headers }: Pick<FastifyRequest, 'headers'>,
  reply: FastifyReply,
  file: PublicFile,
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
