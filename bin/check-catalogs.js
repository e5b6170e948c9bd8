import { join } from 'node:path'
import { runnerImport } from 'vite'

// `deskhand i18n doctor` without a build. Vite resolves the source's imports as the build does.
await runnerImport(join(import.meta.dirname, '../src-server/i18n-tools/doctor/from-source.ts'))
