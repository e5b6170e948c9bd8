import { namespaceOf } from '#shared/i18n/catalog-files'
import { checkMessage } from './check-message'
import { checkUsage } from './check-usage'
import type { Finding } from './finding'
import type { Project } from './project'
import { readCatalogs, type Catalog } from './read-catalogs'

function checkLanguage(language: string, catalog: Catalog, english: Catalog): Finding[] {
  return [...new Set([...english.keys(), ...catalog.keys()])].flatMap((key): Finding[] => {
    if (!catalog.has(key)) return [{ kind: 'untranslated', language, key }]
    if (!english.has(key)) return [{ kind: 'obsolete', language, key }]
    const faults = checkMessage(language, catalog.get(key), english.get(key))
    return faults.map((fault) => ({ ...fault, language, key }))
  })
}

export function examine({ catalogs: files, sources }: Project) {
  const { catalogs, unreadable } = readCatalogs(files)
  const english: Catalog = catalogs.get('en') ?? new Map()
  const findings = [
    ...(sources.size > 0 ? checkUsage([...english.keys()], sources) : []),
    ...[...catalogs].flatMap(([language, catalog]) => checkLanguage(language, catalog, english)),
  ]
  // One stray comma is one finding, not one for each key of its file.
  const followsFromFile = ({ language, key }: Finding) =>
    unreadable.some(
      (file) => file.key === namespaceOf(key) && [language, 'en'].includes(file.language),
    )
  return {
    languages: [...catalogs.keys()],
    keys: english.size,
    findings: [...unreadable, ...findings.filter((finding) => !followsFromFile(finding))],
  }
}
