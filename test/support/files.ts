import { createHash, randomUUID } from 'node:crypto'
import { CHUNK_SIZE, chunkCount } from '#shared/attachments/limits'
import { pictureOf } from '../../src-server/demo/attachments/picture'

export const PNG = pictureOf(64, 48, [[0, 0, 64, 48, '0b6e62']])

/** Bytes that are the same in every run, and differ from chunk to chunk. */
export const bytesOf = (size) => createHash('shake256', { outputLength: size }).update('').digest()

/** Uploads as a client does, and gives the file's id. */
export async function upload(request, path, name, content, id = randomUUID()) {
  const bytes = Buffer.from(content)
  await request('POST', path, { body: { id, name, size: bytes.length } })
  for (let position = 0; position < chunkCount(bytes.length); position++) {
    const data = bytes.toString('base64', position * CHUNK_SIZE, (position + 1) * CHUNK_SIZE)
    await request('POST', `${path}/${id}/chunks`, { body: { position, data } })
  }
  return id
}

/** By default with the company's API key. */
export async function download(server, path, headers = { authorization: `Bearer ${server.key}` }) {
  const response = await fetch(server.url + path, { headers, redirect: 'manual' })
  const bytes = Buffer.from(await response.arrayBuffer())
  return { status: response.status, headers: Object.fromEntries(response.headers), bytes }
}
