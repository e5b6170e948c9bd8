import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { testCli } from '../../support/cli'
import { temporaryDirectory } from '../../support/database'
import { OWNER } from '../../support/server'

export const csv = (...lines) => lines.map((line) => `${line}\n`).join('')

export function fileWith(content) {
  const path = join(temporaryDirectory(), `${randomUUID()}.csv`)
  writeFileSync(path, content)
  return path
}

/** A company with no tickets, and the commands that move them in and out. */
export async function testDesk() {
  const { run } = await testCli()
  await run('setup', '--name', 'Acme', '--email', OWNER, '--owner', 'Marta Kowal')
  return {
    run,
    import: (content, ...flags) => run('import', 'tickets', fileWith(content), ...flags),
    exportCsv: async () => (await run('export', 'tickets')).stdout,
    async tickets() {
      const { stdout } = await run('export', 'tickets', '--format', 'jsonl')
      return stdout
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line))
    },
  }
}

/** A file of `count` tickets, numbered from 1. */
export function manyRows(count) {
  const row = (number) => `${number},Ticket ${number},c${number % 7}@example.com`
  return csv('ID,Subject,Email', ...Array.from({ length: count }, (_, index) => row(index + 1)))
}
