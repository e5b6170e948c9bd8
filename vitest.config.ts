import { defineConfig } from 'vitest/config'
import { widgetBundles } from './widget.config.ts'

export default defineConfig({
  plugins: [widgetBundles()],
  test: {
    include: ['test/{unit,integration,simulation,crash,formats}/**/*.test.ts'],
    // Otherwise the pages' stylesheet would be served empty.
    css: { include: [/src-server/] },
    // Tests share no state, and loading the server anew for each file would take a third longer.
    isolate: false,
    maxWorkers: '100%',
    // A limit for tests that hang, not a claim about speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
