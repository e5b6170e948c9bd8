import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'

const fromRoot = (path: string) => normalizePath(join(import.meta.dirname, path))
const LOCALES = fromRoot('resources/locales')
const NEEDED = fromRoot('src-renderer/i18n/needed-namespaces.ts')

/** A key is a literal, or a template that begins with its namespace. */
function namespacesIn(code: string, known: readonly string[]): string[] {
  const starts = new Set(Array.from(code.matchAll(/['"`](\w+)\./g), ([, name]) => name))
  return known.filter((namespace) => starts.has(namespace))
}

/** The bridge's names look like keys, so of src-shared only the code that translates counts. */
function showsText(id: string, code: string): boolean {
  if (!/\.(ts|vue)$/.test(id) && !id.includes('.vue?vue&type=script')) return false
  if (id.startsWith(fromRoot('src-renderer/'))) return true
  return id.startsWith(fromRoot('src-shared/')) && /\bt\(/.test(code)
}

/** Tells the window which namespaces its code needs, and sends it those that are edited. */
export function windowCatalogs(): Plugin {
  const namespaces = readdirSync(join(LOCALES, 'en')).map((name) => basename(name, '.json'))
  return {
    name: 'window-catalogs',
    enforce: 'post',
    transform(code, id) {
      const needed = showsText(id, code) ? namespacesIn(code, namespaces) : []
      if (needed.length === 0) return undefined
      const lines = [
        `import { neededNamespaces as __needed } from ${JSON.stringify(NEEDED)};`,
        ...needed.map((namespace) => `__needed.add('${namespace}');`),
      ]
      // Appended, so that the source map stays true.
      return { code: [code, ...lines].join('\n'), map: null }
    },
    configureServer: ({ watcher }) => void watcher.add(LOCALES),
    async hotUpdate({ type, file, read }) {
      if (type !== 'update' || !file.startsWith(LOCALES)) return undefined
      const messages: unknown = JSON.parse(await read())
      const [language, namespace] = [basename(dirname(file)), basename(file, '.json')]
      this.environment.hot.send('catalog-edited', { language, namespace, messages })
      return []
    },
  }
}

/** Under `npm run dev` a new build of the main process restarts the app. Edited text must not. */
export function unwatchedCatalogs(): Plugin {
  return {
    name: 'unwatched-catalogs',
    config: ({ build }) => (build?.watch ? { build: { watch: { exclude: `${LOCALES}/**` } } } : {}),
  }
}
