import { join } from 'node:path'
import { runnerImport } from 'vite'

// Writes docs/openapi.json without a build. With --check it only says whether that is due.
await runnerImport(join(import.meta.dirname, '../src-server/http/openapi/from-source.ts'))
