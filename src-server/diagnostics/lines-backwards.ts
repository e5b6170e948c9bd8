import type { FileHandle } from 'node:fs/promises'

const BLOCK = 256 * 1024
const NEWLINE = 0x0a

/** Whole lines, and where in the file the first of them begins. */
interface Block {
  readonly offset: number
  readonly bytes: Buffer
}

/** Reads towards the beginning of a file. A line that is longer than a block comes in pieces. */
export async function* blocksBefore(file: FileHandle, before: number): AsyncGenerator<Block> {
  for (let end = before; end > 0;) {
    const start = Math.max(0, end - BLOCK)
    const buffer = Buffer.allocUnsafe(end - start)
    const { bytesRead } = await file.read(buffer, 0, buffer.length, start)
    const read = buffer.subarray(0, bytesRead)
    // What comes before the first line end belongs to a line that the next block has whole.
    const partial = start === 0 ? 0 : read.subarray(0, -1).indexOf(NEWLINE) + 1
    end = start + partial
    yield { offset: end, bytes: read.subarray(partial) }
  }
}

export function* linesBackwards({ offset, bytes }: Block) {
  for (let end = bytes.length; end > 0;) {
    const start = bytes.subarray(0, end - 1).lastIndexOf(NEWLINE) + 1
    const text = bytes.toString('utf8', start, end).trimEnd()
    if (text) yield { offset: offset + start, text }
    end = start
  }
}
