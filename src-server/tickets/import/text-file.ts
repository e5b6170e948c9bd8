import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import iconv from 'iconv-lite'
import { refusal } from '#shared/problems/problem'
import { detectEncoding } from './detect-encoding'

const HEAD_SIZE = 64 * 1024
/** Zip (which .xlsx and .ods are), the older .xls, and gzip. */
const PACKED_SIGNATURES = ['504b0304', 'd0cf11e0', '1f8b']

export interface TextFile {
  readonly path: string
  readonly encoding: string
  /** Whether the file is in a legacy code page, which nothing in it names. */
  readonly guessed: boolean
  /** The first lines, of which the last may be incomplete. */
  readonly head: string
  /** Reads from the start each time. */
  chunks(): AsyncIterable<string>
}

async function readHead(path: string): Promise<Buffer> {
  try {
    // A pipe cannot be read twice, and an import checks everything before it writes anything.
    if ((await stat(path)).isFile()) return await buffer(createReadStream(path, { end: HEAD_SIZE }))
  } catch (error) {
    if (!(error instanceof Error)) throw error
    const code = Reflect.get(error, 'code') === 'ENOENT' ? 'file-not-found' : 'file-unreadable'
    throw refusal(code, { params: { path, reason: error.message } })
  }
  throw refusal('not-a-file', { params: { path } })
}

async function* decode(bytes: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding)
  for await (const chunk of bytes) yield decoder.write(chunk)
  yield decoder.end() ?? ''
}

export async function openTextFile(path: string, namedEncoding?: string): Promise<TextFile> {
  const head = await readHead(path)
  if (PACKED_SIGNATURES.some((signature) => head.toString('hex', 0, 4).startsWith(signature))) {
    throw refusal('file-not-csv', { params: { path } })
  }
  const { encoding, guessed } = namedEncoding
    ? { encoding: namedEncoding, guessed: false }
    : await detectEncoding(path, head)
  if (!iconv.encodingExists(encoding)) throw refusal('unknown-encoding', { params: { encoding } })
  return {
    path,
    encoding,
    guessed,
    head: iconv.decode(head, encoding),
    chunks: () => decode(createReadStream(path), encoding),
  }
}
