import { createHash } from 'node:crypto'
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Company } from '#shared/companies/company'
import { namespaceOf } from '#shared/i18n/catalog-files'
import { localeField } from '#shared/i18n/locales'
import { bundledMessages } from '#shared/i18n/translate'
import { refusal } from '#shared/problems/problem'
import type { PhraseInput } from '#shared/wording/phrase'
import { rewordable, rewordableLanguages } from '#shared/wording/rewordable'
import type { CliContext } from '../../cli/context'
import type { Store } from '../../database/store'
import { versionOf } from '../../wording/published'
import { readMessages } from '../../wording/read-messages'
import { reportRemarks } from '../remark'
import { convertCatalog } from './convert-catalog'
import { toI18next } from './i18next'
import { toVueI18n } from './vue-i18n'

export const formatNames = ['vue-i18n', 'i18next'] as const
const formats = { 'vue-i18n': toVueI18n, i18next: toI18next }

interface Options {
  readonly format: (typeof formatNames)[number]
  readonly out: string
  readonly own: boolean
}

function overBundled(written: readonly PhraseInput[]): PhraseInput[] {
  const bundled = rewordableLanguages.flatMap((language) =>
    [...rewordable.keys()].flatMap((key) => {
      const text = bundledMessages(language, namespaceOf(key)).get(key)
      return text === undefined ? [] : { language, key, text }
    }),
  )
  const all = [...bundled, ...written]
  return [...new Map(all.map((phrase) => [`${phrase.language} ${phrase.key}`, phrase])).values()]
}

async function writeJson(path: string, content: unknown): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true })
    await writeFile(path, `${JSON.stringify(content, null, 2)}\n`)
  } catch (error) {
    throw refusal('file-unwritable', { params: { path, reason: String(error) } })
  }
}

export async function exportCatalog(
  context: CliContext,
  store: Store,
  company: Company,
  { format, out, own }: Options,
): Promise<void> {
  const { db } = store.company(company.id)
  const written = await readMessages(db)
  const phrases = own ? written : overBundled(written)
  const catalog = convertCatalog(formats[format], phrases)
  const versions: Record<string, object> = {}
  for (const { language, files } of catalog) {
    // It was a language tag when it was stored. It is about to be a path, so nothing is assumed.
    const folder = join(out, localeField.parse(language))
    for (const [namespace, tree] of files) await writeJson(join(folder, `${namespace}.json`), tree)
    // Of what was written, which depends on the flags as well as on the catalog.
    const hash = createHash('sha256')
      .update(JSON.stringify([...files]))
      .digest('hex')
      .slice(0, 16)
    versions[language] = { ...(await versionOf(db, company, language)), hash }
  }
  // Last, so that a client that sees a new hash finds the new files.
  await writeJson(join(out, 'versions.json'), versions)

  const skipped = reportRemarks(
    context,
    catalog.flatMap(({ remarks }) => remarks),
  )
  const languages = Object.keys(versions).join(', ')
  const summary = { messages: phrases.length - skipped, skipped, languages, path: out }
  context.stdout.write(`${context.t('i18n.export.summary', summary)}\n`)
}
