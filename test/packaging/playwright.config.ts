import { defineConfig } from '@playwright/test'

/** These package what `npm run build` left in `out/`, install it, and use it. */
export default defineConfig({
  outputDir: '../../test-results/packaging',
  fullyParallel: true,
  workers: 3,
  forbidOnly: true,
  // Limits for tests that hang, not claims about speed.
  timeout: 900_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
})
