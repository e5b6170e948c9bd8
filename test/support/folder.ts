import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { temporaryDirectory } from './database'

/** A temporary folder with these files in it. What is not text or bytes is written as JSON. */
export function folderWith(files) {
  const root = temporaryDirectory()
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), isRaw ? content : JSON.stringify(content))
  }
  return root
}
