import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { widgetBundles } from '../../widget.config'

const root = join(import.meta.dirname, '../..')

/** Builds from the sources at hand, since `out/` may be missing or stale. Gives each one's file. */
export async function buildPrograms(outDir, more = {}) {
  const input = { cli: 'src-main/browser/cli.ts', ...more }
  await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins: [widgetBundles()],
    build: {
      ssr: true,
      outDir,
      rolldownOptions: {
        input,
        external: [/serve-console$/],
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
      },
    },
  })
  symlinkSync(join(root, 'node_modules'), join(outDir, 'node_modules'), 'junction')
  return Object.fromEntries(Object.keys(input).map((name) => [name, join(outDir, `${name}.mjs`)]))
}
