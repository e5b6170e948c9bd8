import { createReadStream } from 'node:fs'
import { access, constants, stat } from 'node:fs/promises'
import { refusal } from '#shared/problems/problem'

/** A file on the disk, or one that was uploaded. */
export interface SourceFile {
  /** What messages call it. */
  readonly path: string
  /** Reads from the start each time. */
  bytes(): AsyncIterable<Buffer>
}

export async function fileOnDisk(path: string): Promise<SourceFile> {
  try {
    await access(path, constants.R_OK)
    // A pipe cannot be read twice, and an import checks everything before it writes anything.
    if ((await stat(path)).isFile()) return { path, bytes: () => createReadStream(path) }
  } catch (error) {
    if (!(error instanceof Error)) throw error
    const code = Reflect.get(error, 'code') === 'ENOENT' ? 'file-not-found' : 'file-unreadable'
    throw refusal(code, { params: { path, reason: error.message } })
  }
  throw refusal('not-a-file', { params: { path } })
}
