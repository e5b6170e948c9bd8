import type { Translate } from '#shared/i18n/catalog'
import type { PhraseInput } from '#shared/wording/phrase'
import type { PlacedRemark } from '../remark'
import { convertLine } from './convert-line'
import { findLanguageFiles, languageFolder } from './find-files'
import { readLanguageFile } from './read-file'

type ImportedMessage = PhraseInput & { readonly file: string }

/** By key, then by language. */
type Lines = Map<string, Map<string, { readonly file: string; readonly line: string }>>

const isSentence = (key: string) => /\s|^\p{Lu}\p{Ll}*[.!?…:]*$/u.test(key)

async function readLines(t: Translate, folder: string, sourceLanguage: string) {
  const lines: Lines = new Map()
  const remarks: PlacedRemark[] = []
  for (const found of await findLanguageFiles(folder)) {
    const { file, language, group } = found
    if (!language) {
      remarks.push({ file, reason: 'notLocale', isSkipped: true })
      continue
    }
    for (const entry of await readLanguageFile(t, folder, found)) {
      if ('reason' in entry) {
        remarks.push({ file, ...entry })
        continue
      }
      const { key, line } = entry
      const byLanguage = lines.get(key) ?? new Map<string, { file: string; line: string }>()
      lines.set(key, byLanguage.set(language, { file, line }))
      // Laravel shows such a key as it is, so most apps have no JSON file for their own language.
      if (!group && isSentence(key) && !byLanguage.get(sourceLanguage)?.line) {
        byLanguage.set(sourceLanguage, { file, line: key })
      }
    }
  }
  return { lines, remarks }
}

/** Every message of a Laravel app, in the syntax of the company's catalog. */
export async function readLaravelFolder(t: Translate, path: string, sourceLanguage: string) {
  const { lines, remarks } = await readLines(t, languageFolder(path), sourceLanguage)
  const messages: ImportedMessage[] = []
  for (const [key, byLanguage] of lines) {
    const siblings = [...byLanguage.values()].map(({ line }) => line)
    for (const [language, { file, line }] of byLanguage) {
      const { text, remarks: own } = convertLine(line, language, siblings)
      remarks.push(...own.map((remark) => ({ file, key, ...remark })))
      if (text !== undefined) messages.push({ file, language, key, text })
    }
  }
  return { messages, remarks }
}
