import { createHash } from 'node:crypto'
import { isoTime } from '#shared/api/fields'
import type { Company } from '#shared/companies/company'
import { bundledText } from '#shared/wording/bundled-text'
import { rewordable, rewordableLanguages } from '#shared/wording/rewordable'
import { normalizeMessage } from '#shared/wording/syntax'
import type { CompanyDatabase } from '../database/company-scope'
import { findRows } from '../sync/row-codec'
import { lastChangeOf } from './last-change'

const hashOf = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16)

function bundledIn(language: string): [key: string, text: string][] {
  if (!rewordableLanguages.includes(language)) return []
  return [...rewordable.keys()].map((key) => [key, bundledText(language, key)])
}

/** The bundled languages, and those in which the company has keys of its own. */
export async function publishedLanguages(db: CompanyDatabase): Promise<string[]> {
  const rows = await db.selectFrom('phrases').select('language').distinct().execute()
  return [...new Set([...rewordableLanguages, ...rows.map(({ language }) => language).sort()])]
}

/** It reads no message of the company, however many there are. An upgrade may change the hash too. */
export async function versionOf(db: CompanyDatabase, company: Company, language: string) {
  const changedAt = await lastChangeOf(db, language)
  return {
    hash: hashOf([company.id, language, changedAt, bundledIn(language)]),
    last_updated: isoTime(changedAt || company.createdAt),
  }
}

/** By key: the bundled text, the overrides on top of it, and the company's own keys. */
export async function publishedMessages(
  db: CompanyDatabase,
  language: string,
  only?: 'overrides',
): Promise<Record<string, string>> {
  const written = (await findRows(db, 'phrase', 'language', [language]))
    .filter(({ isOverride }) => isOverride || !only)
    .map(({ key, text }): [string, string] => [key, normalizeMessage(text)])
    .sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries([...(only ? [] : bundledIn(language)), ...written])
}
