import { randomBytes } from 'node:crypto'
import { open, rename, rm } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { Writable } from 'node:stream'
import { refusal } from '#shared/problems/problem'

/** Makes a new name survive a power cut. Windows cannot open a folder. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return
  const handle = await open(folder, 'r')
  await handle.sync().finally(() => handle.close())
}

const isFileError = (error: unknown): error is Error =>
  error instanceof Error &&
  /^(open|write|fsync|close|rename)$/.test(String(Reflect.get(error, 'syscall')))

/** The file is for its owner alone, and gets its name only once all of it is on the disk. */
export async function replaceFile(
  path: string,
  write: (file: Writable) => Promise<void>,
): Promise<void> {
  const partial = `${path}.${randomBytes(4).toString('hex')}.partial`
  try {
    const handle = await open(partial, 'wx', 0o600)
    try {
      await write(handle.createWriteStream({ flush: true }))
      await rename(partial, path)
    } finally {
      await handle.close()
      await rm(partial, { force: true })
    }
    await syncFolder(dirname(path))
  } catch (error) {
    if (!isFileError(error)) throw error
    throw refusal('file-unwritable', { params: { path, reason: error.message } })
  }
}
