import type { Attachment } from '#shared/attachments/attachment'
import type { Chunk, Progress } from '#shared/attachments/transfer'
import { CHUNK_SIZE } from '../../attaching'
import type { Method } from '../../contract'
import { Problem } from '../problem'

const PATH = '/api/v2/me/attachments'

type Call = <Answer>(method: Method, path: string, body?: object) => Promise<Answer>

function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () =>
      resolve(typeof reader.result === 'string' ? reader.result.replace(/^.*,/, '') : '')
    reader.onerror = () => reject(new Problem('file-unreadable'))
    reader.readAsDataURL(blob)
  })
}

/** In chunks, since the loader sends only JSON, and gives each request only so long. */
export function createTransfers(call: Call) {
  return {
    /** Goes on where an earlier try ended. Gives the number of bytes sent, after each chunk. */
    async *upload(id: string, file: File): AsyncGenerator<number> {
      const { name, size } = file
      let { received } = await call<Progress>('POST', PATH, { id, name, size })
      while (received < size) {
        const data = await base64Of(file.slice(received, received + CHUNK_SIZE))
        const chunk = { position: received / CHUNK_SIZE, data }
        received = (await call<Progress>('POST', `${PATH}/${id}/chunks`, chunk)).received
        yield received
      }
    },

    /** Whatever it holds, its type is one that no browser would show as a page. */
    async download({ id, size }: Attachment): Promise<Blob> {
      const parts: BlobPart[] = []
      for (let position = 0; position * CHUNK_SIZE < size; position++) {
        const { data } = await call<Chunk>('GET', `${PATH}/${id}/chunks/${position}`)
        parts.push(Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)))
      }
      return new Blob(parts, { type: 'application/octet-stream' })
    },
  }
}
