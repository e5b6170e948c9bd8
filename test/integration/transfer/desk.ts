import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from '../../../src-server/transfer/inspect'
import { fileOnDisk } from '../../../src-server/transfer/reading/source-file'
import { runImport } from '../../../src-server/transfer/run-import'
import { testCli } from '../../support/cli'
import { temporaryDirectory } from '../../support/database'
import { OWNER } from '../../support/server'

export const csv = (...lines) => lines.map((line) => `${line}\n`).join('')

export function fileWith(content) {
  const path = join(temporaryDirectory(), `${randomUUID()}.csv`)
  writeFileSync(path, content)
  return path
}

/** Imports tickets into a company that a test's server has. */
export async function importInto(company, content, options = {}) {
  const file = await fileOnDisk(fileWith(content))
  const quietly = { dryRun: false, onProgress() {} }
  return runImport(company, file, await inspect(file, 'tickets'), { ...quietly, ...options })
}

export const jsonLines = (...records) => csv(...records.map((record) => JSON.stringify(record)))

/** A company with no tickets, and the commands that move them in and out. */
export async function testDesk() {
  const { run } = await testCli()
  await run('setup', '--name', 'Acme', '--email', OWNER, '--owner', 'Marta Kowal')
  const exportLines = async (kind) => (await run('export', kind, '--format', 'jsonl')).stdout
  const records = async (kind) =>
    (await exportLines(kind))
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line))
  return {
    run,
    import: (content, ...flags) => run('import', 'tickets', fileWith(content), ...flags),
    exportCsv: async () => (await run('export', 'tickets')).stdout,
    importContacts: (content, ...flags) => run('import', 'contacts', fileWith(content), ...flags),
    exportLines,
    tickets: () => records('tickets'),
    contacts: () => records('contacts'),
  }
}

/** A file of `count` tickets, numbered from 1. */
export function manyRows(count) {
  const row = (number) => `${number},Ticket ${number},c${number % 7}@example.com`
  return csv('ID,Subject,Email', ...Array.from({ length: count }, (_, index) => row(index + 1)))
}
