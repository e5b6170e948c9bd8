import type { Finding } from './finding'
import type { Files } from './project'

/** The widget has only its own file, so its keys lack the file's name. */
const isWidget = (path: string) => path.startsWith('src-widget/')

const captures = (code: string, pattern: RegExp) =>
  Array.from(code.matchAll(pattern), ([, captured = '']) => captured)

/** A key is used if it is a string literal, or fits a template that begins with a namespace. */
function usageIn(code: string): (key: string) => boolean {
  const literals = new Set([
    ...captures(code, /'([^'\s]+)(?=')/g),
    // The widget's loader has no `t`, and reads its few messages as properties.
    ...captures(code, /\b(bell\.\w+)/g),
  ])
  const templates = captures(code, /`(\w+\.[\w.]*\$\{[^`]*)`/g)
    .map((template) => template.replace(/\$\{.*?\}/g, '*'))
    // A problem counts as used where its code is raised, not where any code is described.
    .filter((template) => !template.startsWith('problems.') && /^[\w.*]+$/.test(template))
    .map((template) => new RegExp(`^${template.replaceAll('.', '\\.').replaceAll('*', '.+')}$`))
  return (key) =>
    literals.has(key) ||
    literals.has(key.replace(/^problems\./, '')) ||
    templates.some((template) => template.test(key))
}

function unusedKeys(keys: readonly string[], sources: Files): Finding[] {
  const codeOf = (widget: boolean) =>
    [...sources].flatMap(([path, code]) => (isWidget(path) === widget ? code : [])).join('\n')
  const [inWidget, elsewhere] = [usageIn(codeOf(true)), usageIn(codeOf(false))]
  return keys
    .filter((key) => !elsewhere(key))
    .filter((key) => !(key.startsWith('widget.') && inWidget(key.slice('widget.'.length))))
    .map((key) => ({ kind: 'unused', language: 'en', key }))
}

function missingKeys(keys: ReadonlySet<string>, sources: Files): Finding[] {
  return [...sources].flatMap(([source, code]) =>
    [...new Set(captures(code, /\bt\(\s*'([\w.-]+)'/g))]
      .map((key) => (isWidget(source) ? `widget.${key}` : key))
      .filter((key) => !keys.has(key))
      .map((key) => ({ kind: 'missing', language: 'en', key, params: { source } })),
  )
}

/** Keys that the code asks for and English lacks, and the reverse. */
export function checkUsage(englishKeys: readonly string[], sources: Files): Finding[] {
  return [...missingKeys(new Set(englishKeys), sources), ...unusedKeys(englishKeys, sources)]
}
