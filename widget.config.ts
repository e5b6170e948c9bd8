import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, type Plugin } from 'vite'

const ID = 'virtual:widget'
const SOURCE = join(import.meta.dirname, 'src-widget')
const LOCALES = join(import.meta.dirname, 'resources/locales')

interface Messages {
  [name: string]: string | Messages
}

const catalogPath = (language: string) => join(LOCALES, language, 'widget.json')
const languages = () => readdirSync(LOCALES).filter((name) => existsSync(catalogPath(name)))
const parse: (text: string) => Messages = JSON.parse
const readCatalog = (language: string) => parse(readFileSync(catalogPath(language), 'utf8'))

/** The widget fetches one file, so English fills its gaps here. */
function completed(own: Messages, english: Messages): Messages {
  const entries = Object.entries(english).map(([name, fallback]): [string, string | Messages] => {
    const value = own[name] ?? fallback
    const areGroups = typeof value === 'object' && typeof fallback === 'object'
    return [name, areGroups ? completed(value, fallback) : value]
  })
  return Object.fromEntries(entries)
}

async function bundle(entry: string, format: 'iife' | 'es', define: Record<string, string> = {}) {
  const result = await build({
    configFile: false,
    root: import.meta.dirname,
    logLevel: 'warn',
    define,
    build: {
      write: false,
      // The first with both `light-dark()` and `:has()`.
      target: ['chrome123', 'firefox121', 'safari17.5'],
      lib: { entry: join(SOURCE, entry), formats: [format], name: 'deskhand' },
      // A library in the module format would keep its white space.
      rolldownOptions: { output: { minify: true } },
    },
  })
  const [built] = [result].flat()
  if (!built || !('output' in built)) throw new Error(`${entry} gave no bundle`)
  return built.output[0].code
}

async function buildWidget() {
  const assets: Record<string, string> = {
    'panel.js': await bundle('panel/main.ts', 'es'),
    'portal.js': await bundle('portal/main.ts', 'iife'),
    'sample.css': readFileSync(join(SOURCE, 'sample.css'), 'utf8'),
  }
  for (const language of languages()) {
    const catalog = completed(readCatalog(language), readCatalog('en'))
    assets[`${language}.json`] = JSON.stringify(catalog)
  }
  const version = createHash('sha256').update(JSON.stringify(assets)).digest('hex').slice(0, 10)
  const loader = await bundle('loader/main.ts', 'iife', { ASSET_VERSION: JSON.stringify(version) })
  return { loader, assets, version }
}

/**
 * Offers the built widget to the server as a module. The server then has it wherever it runs: from
 * source in a test, bundled, or inside an archive.
 */
export function widgetBundles(): Plugin {
  return {
    name: 'widget-bundles',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined
      if (this.environment.mode === 'build') {
        const sources = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
        for (const name of sources) this.addWatchFile(join(SOURCE, name))
        for (const language of languages()) this.addWatchFile(catalogPath(language))
      }
      return `export default ${JSON.stringify(await buildWidget())}`
    },
  }
}
