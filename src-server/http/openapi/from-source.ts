import { readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readServerSettings } from '../../settings'
import { listRoutes } from '../list-routes'
import { openApiDocument } from './document'

const FILE = join(import.meta.dirname, '../../../docs/openapi.json')

// With no settings, so that the file is the same on every machine.
const routes = await listRoutes(readServerSettings({}, tmpdir()))
const text = `${JSON.stringify(openApiDocument(routes), null, 2)}\n`

if (!process.argv.includes('--check')) writeFileSync(FILE, text)
else if (readFileSync(FILE, 'utf8').replaceAll('\r\n', '\n') !== text) {
  process.stderr.write('docs/openapi.json differs from the routes. Run: npm run openapi\n')
  process.exitCode = 1
}
