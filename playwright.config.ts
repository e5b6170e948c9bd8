import { defineConfig } from '@playwright/test'

/** Every test runs in a real Electron window, and again in Chromium through the browser host. */
export default defineConfig({
  testDir: 'test/e2e',
  workers: 2,
  // A test that needed its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: true,
  // Limits for tests that hang, not claims about speed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  projects: [
    // Those specs start no console, so one run is enough.
    { name: 'electron', testIgnore: 'widget-*.spec.ts' },
    { name: 'browser' },
  ],
})
