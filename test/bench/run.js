import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { runnerImport } from 'vite'

const { values } = parseArgs({
  options: {
    size: { type: 'string', multiple: true, default: ['usual'] },
    json: { type: 'boolean' },
  },
})

// Through Vite, which resolves the source's imports as the build does.
const { module: bench } = await runnerImport(join(import.meta.dirname, 'bench.ts'))

const results = []
for (const size of values.size) results.push(...(await bench.measure(size)))
if (values.json) console.log(JSON.stringify(results))
else console.table(results)
