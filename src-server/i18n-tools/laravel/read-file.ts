import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import iconv from 'iconv-lite'
import type { Translate } from '#shared/i18n/catalog'
import { describeProblem, Refusal } from '#shared/problems/problem'
import { PHRASE_LIMIT } from '#shared/wording/phrase'
import { detectEncoding } from '../../transfer/reading/detect-encoding'
import { fileOnDisk } from '../../transfer/reading/source-file'
import type { Entry } from './entry'
import type { LanguageFile } from './find-files'
import { readJson } from './read-json'
import { readPhp } from './read-php'

async function read(path: string, group: string | undefined): Promise<Entry[]> {
  const source = await fileOnDisk(path)
  const bytes = await buffer(source.bytes())
  const { encoding, guessed } = await detectEncoding(source, bytes)
  const text = iconv.decode(bytes, encoding).replace(/\r\n?/g, '\n')
  const entries = group === undefined ? readJson(text) : readPhp(text, group)
  return guessed ? [{ reason: 'encoding', params: { encoding } }, ...entries] : entries
}

/** It could not be saved, and converting a line takes time by the square of its length. */
function unlessTooLong(t: Translate, entry: Entry): Entry {
  if ('reason' in entry || entry.line.length <= PHRASE_LIMIT) return entry
  const problem = { code: 'too-long', field: 'text', params: { limit: PHRASE_LIMIT } }
  const params = { reason: describeProblem(t, problem) }
  return { key: entry.key, reason: 'refused', params, isSkipped: true }
}

/** A file that cannot be read is a remark, so that it does not hold up the others. */
export async function readLanguageFile(
  t: Translate,
  folder: string,
  { file, group }: LanguageFile,
): Promise<Entry[]> {
  try {
    return (await read(join(folder, file), group)).map((entry) => unlessTooLong(t, entry))
  } catch (error) {
    if (error instanceof SyntaxError) {
      return [{ reason: 'syntax', params: { reason: error.message }, isSkipped: true }]
    }
    if (!(error instanceof Refusal)) throw error
    if (error.has('mixed-encodings') || error.has('unclear-encoding')) {
      return [{ reason: 'notUtf8', isSkipped: true }]
    }
    const reason = error.problems.map((problem) => describeProblem(t, problem)).join(' ')
    return [{ reason: 'refused', params: { reason }, isSkipped: true }]
  }
}
