import { defineConfig } from 'vitest/config'
import base from './vitest.config.ts'

/** These are about a console's own files and screens, rules that both sides share, or reading a file. */
const indifferent = [
  'console/{account,announcements,bridge,browser-host,drafts-and-undo,files,lists}',
  'console/{network-faults,other-versions,partial-replay,reply-delay,search,search-operators}',
  'console/{bulk,field-conflicts,holds,refusals,saved-views,snooze,undo}',
  'transfer/{files,json,properties}',
  '{limits/files,merge/similar,profile/lock,translation/providers,widget}',
]

/** The same integration tests, each on a database of its own in the cluster that PG* names. */
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/{integration,simulation,crash,formats,cluster}/**/*.test.ts'],
    exclude: [
      ...indifferent.map((name) => `test/integration/${name}.test.ts`),
      '**/sabotage.test.ts',
    ],
    globalSetup: 'test/support/postgres-template.ts',
    env: { TEST_DATABASE: 'postgres' },
  },
})
