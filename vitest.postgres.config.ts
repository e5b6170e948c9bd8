import { defineConfig } from 'vitest/config'
import base from './vitest.config.ts'

/** The same integration tests, each on a database of its own in the cluster that PG* names. */
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/{integration,simulation,crash,formats,cluster}/**/*.test.ts'],
    globalSetup: 'test/support/postgres-template.ts',
    env: { TEST_DATABASE: 'postgres' },
  },
})
