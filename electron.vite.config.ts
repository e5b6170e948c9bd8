import { resolve } from 'node:path'
import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { unwatchedCatalogs, windowCatalogs } from './catalogs.config.ts'
import { widgetBundles } from './widget.config.ts'

const fromRoot = (path: string) => resolve(import.meta.dirname, path)

// For `npm run dev`: Chromium refuses to run as root with its sandbox.
if (process.getuid?.() === 0) process.env.NO_SANDBOX = '1'

/** The notices that the bundled libraries' licences ask for, shipped beside their code. */
const license = { fileName: 'licenses.md' }

export default defineConfig({
  // Only `dependencies` stay outside the bundle, and the one there is native.
  main: {
    plugins: [widgetBundles(), unwatchedCatalogs()],
    build: {
      target: 'node20',
      license,
      rolldownOptions: {
        input: {
          desktop: fromRoot('src-main/desktop/main.ts'),
          cli: fromRoot('src-main/browser/cli.ts'),
          'core-thread': fromRoot('src-main/threads/core-thread.ts'),
          'server-thread': fromRoot('src-main/threads/server-thread.ts'),
        },
        // Optional parts of pg and ws, which they try to load and do without.
        external: ['pg-native', 'bufferutil', 'utf-8-validate'],
        // One flat folder, so that any chunk finds the threads' entries beside it.
        output: { format: 'es', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      rolldownOptions: {
        input: fromRoot('src-preload/index.ts'),
        // A sandboxed preload is one CommonJS file.
        output: { format: 'cjs', entryFileNames: 'index.cjs' },
      },
    },
  },
  renderer: {
    root: fromRoot('src-renderer'),
    plugins: [vue(), tailwindcss(), windowCatalogs()],
    define: { __VUE_I18N_LEGACY_API__: false, __VUE_I18N_FULL_INSTALL__: false },
    build: {
      target: 'chrome130',
      license,
      minify: true,
      // The bundle is read from disk, not over a network.
      chunkSizeWarningLimit: 1500,
      // The content policy allows no data: URLs.
      assetsInlineLimit: 0,
      rolldownOptions: { input: fromRoot('src-renderer/index.html') },
    },
  },
})
