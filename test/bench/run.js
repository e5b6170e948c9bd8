import { join } from 'node:path'
import { runnerImport } from 'vite'

// Through Vite, which resolves the source's imports as the build does, until the import returns.
await runnerImport(join(import.meta.dirname, 'main.ts'))
