import { parseArgs } from 'node:util'
import { measure } from './bench'
import { measureActivity } from './bench-activity'

const { values } = parseArgs({
  options: {
    size: { type: 'string', multiple: true, default: ['usual', 'large'] },
    only: { type: 'string', multiple: true },
    data: { type: 'string' },
    activity: { type: 'boolean' },
    json: { type: 'boolean' },
  },
})

const results = []
if (values.activity) results.push(...(await measureActivity()))
else for (const size of values.size) results.push(...(await measure(size, values)))
if (values.json) console.log(JSON.stringify(results))
else console.table(results)
