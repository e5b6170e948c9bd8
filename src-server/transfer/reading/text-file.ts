import iconv from 'iconv-lite'
import { RECORD_LIMIT } from './record'
import type { SourceFile } from './source-file'

export interface TextFile {
  readonly path: string
  /** Reads from the start each time. */
  chunks(): AsyncIterable<string>
}

export function decoded(file: SourceFile, encoding: string): TextFile {
  return {
    path: file.path,
    async *chunks() {
      const decoder = iconv.getDecoder(encoding)
      // Some decoders end a chunk inside a surrogate pair, whose halves a parser would destroy.
      let half = ''
      for await (const chunk of file.bytes()) {
        const text = half + decoder.write(chunk)
        half = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : ''
        yield half ? text.slice(0, -1) : text
      }
      yield half + (decoder.end() ?? '')
    },
  }
}

/**
 * Every line with its number, whichever way the lines end. One that is longer than any record comes
 * in pieces. They end in ASCII, so that bytes which were read one by one keep their character whole.
 */
export async function* linesOf(file: TextFile): AsyncGenerator<[line: number, text: string]> {
  let line = 1
  let unfinished = ''
  let endedInReturn = false
  for await (const chunk of file.chunks()) {
    if (chunk === '') continue
    const fresh = endedInReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk
    endedInReturn = chunk.endsWith('\r')
    const parts = fresh.split(/\r\n|\r|\n/)
    const rest = parts.pop() ?? ''
    for (const part of parts) {
      yield [line++, unfinished + part]
      unfinished = ''
    }
    unfinished += rest
    if (unfinished.length > RECORD_LIMIT && rest.slice(-1) < '\x80') {
      yield [line, unfinished]
      unfinished = ''
    }
  }
  if (unfinished !== '') yield [line, unfinished]
}
