import { defineConfig } from '@playwright/test'

/** These start no console, so one run is enough. */
const customersOnly = ['widget-*', 'public-pages']

/** What depends on the host: starting, restarting, the bridge, files, keys and the content policy. */
const hostBound = [
  'attachments',
  'fast-hands',
  'first-run',
  'hardening',
  'import',
  'offline-triage',
]

const specs = (names: string[]) => names.map((name) => `${name}.spec.ts`)

/**
 * The console's tests run in a real Electron window. Those that depend on the host run again in
 * Chromium through the browser host, and with `EVERY_HOST=1` all of them do.
 */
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
    { name: 'electron', testIgnore: specs(customersOnly) },
    {
      name: 'browser',
      testMatch: specs(process.env.EVERY_HOST ? ['*'] : [...customersOnly, ...hostBound]),
    },
  ],
})
