import { isUtf8 } from 'node:buffer'
import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { refusal } from '#shared/problems/problem'
import { latinCodePage } from './latin-code-page'
import type { SourceFile } from './source-file'
import { decoded, linesOf } from './text-file'

const SAMPLE_LINES = 200
const NOT_ASCII = /[\x80-\xff]/

const byteOrderMarks = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

function wideEncoding(head: Buffer): string | undefined {
  const marked = byteOrderMarks.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark))
  if (marked) return marked[1]
  // Headers are mostly ASCII, so in UTF-16 every other byte is zero.
  if (head[1] === 0 && head[3] === 0) return 'utf-16le'
  return head[0] === 0 && head[2] === 0 ? 'utf-16be' : undefined
}

/** Looks at the whole file, since its only "ü" may be in the last row. */
async function surveyLines(file: SourceFile) {
  const survey = { utf8Lines: 0, otherLines: 0, firstOtherLine: 0, sample: '' }
  // Latin-1 gives one character for each byte.
  for await (const [line, text] of linesOf(decoded(file, 'latin1'))) {
    if (!NOT_ASCII.test(text)) continue
    if (isUtf8(Buffer.from(text, 'latin1'))) survey.utf8Lines++
    else {
      survey.firstOtherLine ||= line
      if (survey.otherLines++ < SAMPLE_LINES) survey.sample += `${text}\n`
    }
  }
  return survey
}

function countHighBytes(text: string): number {
  return text.match(/[\x80-\xff]/g)?.length ?? 0
}

/** A Latin word has an accent here and there. In other scripts, half the bytes or more are high. */
function isOtherScript(word: string): boolean {
  return countHighBytes(word) >= Math.max(3, word.length / 2)
}

function guessCodePage(sample: string): string | undefined {
  const words = sample
    .split(/[\t\n ,;"]/)
    .filter(isOtherScript)
    .join(' ')
  if (countHighBytes(words) * 2 < countHighBytes(sample))
    return latinCodePage(Buffer.from(sample, 'latin1'))
  const [best, next] = analyse(Buffer.from(words, 'latin1')).filter(
    ({ name }) => !/^(utf|ascii|iso-8859-1$)/i.test(name) && iconv.encodingExists(name),
  )
  return best && best.confidence > (next?.confidence ?? 0) ? best.name : undefined
}

export async function detectEncoding(file: SourceFile, head: Buffer) {
  const { path } = file
  const wide = wideEncoding(head)
  if (wide) return { encoding: wide, guessed: false }
  const { utf8Lines, otherLines, firstOtherLine, sample } = await surveyLines(file)
  if (otherLines === 0) return { encoding: 'utf-8', guessed: false }
  // Either reading would garble a part. Legacy text is valid UTF-8 only now and then, by chance.
  if (utf8Lines * 10 >= otherLines) {
    throw refusal('mixed-encodings', { params: { path, line: firstOtherLine } })
  }
  const encoding = guessCodePage(sample)
  if (!encoding) throw refusal('unclear-encoding', { params: { path, line: firstOtherLine } })
  return { encoding, guessed: true }
}
