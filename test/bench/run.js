import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { runnerImport } from 'vite'

const { values } = parseArgs({
  options: {
    size: { type: 'string', multiple: true, default: ['usual', 'large'] },
    only: { type: 'string', multiple: true },
    data: { type: 'string' },
    activity: { type: 'boolean' },
    json: { type: 'boolean' },
  },
})

// Through Vite, which resolves the source's imports as the build does.
const load = async (file) => (await runnerImport(join(import.meta.dirname, file))).module

const results = []
if (values.activity) {
  results.push(...(await (await load('bench-activity.ts')).measureActivity()))
} else {
  const bench = await load('bench.ts')
  for (const size of values.size) results.push(...(await bench.measure(size, values)))
}
if (values.json) console.log(JSON.stringify(results))
else console.table(results)
