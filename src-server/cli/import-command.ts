import { appendFile, writeFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Command } from 'commander'
import { z } from 'zod'
import { refusal, Refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import type { Choices } from '#shared/transfer/api'
import { failureSheet, type Failure } from '#shared/transfer/failure-sheet'
import {
  dateOrders,
  importKinds,
  offeredFields,
  type ImportKind,
} from '#shared/transfer/vocabulary'
import type { CompanyStore } from '../database/store'
import { inspect, missingColumns, type Reading } from '../transfer/inspect'
import { fileOnDisk } from '../transfer/reading/source-file'
import { runImport } from '../transfer/run-import'
import { progressReport, reportReading, reportSummary } from '../transfer/terminal-report'
import { companyCommand, withCompany, type CliContext } from './context'

interface ImportOptions {
  readonly dryRun?: boolean
  readonly encoding?: string
  readonly dateOrder?: string
  readonly map?: readonly string[]
  readonly rejected?: string
}

function choicesFrom(kind: ImportKind, { encoding, dateOrder, map = [] }: ImportOptions): Choices {
  const order = z.object({ '--date-order': z.enum(dateOrders).optional() })
  const mapping = z.object({ '--map': z.enum(offeredFields[kind]) })
  const columns = map.map((pair) => {
    const split = pair.lastIndexOf('=')
    const field = validate(mapping, { '--map': split < 0 ? '' : pair.slice(split + 1).trim() })
    return { name: pair.slice(0, split), field: field['--map'] }
  })
  const flags = validate(order, { '--date-order': dateOrder })
  return { encoding, columns, date_order: flags['--date-order'] }
}

async function rejectedRowsFile({ t }: CliContext, path: string, { layout }: Reading) {
  const sheet = failureSheet(t, layout.headers)
  await writeFile(path, sheet.head).catch((error: unknown) => {
    throw refusal('file-unwritable', { params: { path, reason: String(error) } })
  })
  return (failures: readonly Failure[]) => appendFile(path, sheet.lines(failures))
}

/**
 * An import holds little but allocates fast, and V8 answers that by letting its heap grow to
 * several times what is in use. These two flags are read at each collection, so can be set now.
 */
function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=30')
}

async function importFile(
  context: CliContext,
  company: CompanyStore,
  { kind, path }: { kind: ImportKind; path: string },
  { dryRun = false, rejected, ...options }: ImportOptions,
): Promise<void> {
  const choices = choicesFrom(kind, options)
  // Writing it would destroy the file before it is read.
  if (rejected && resolve(rejected) === resolve(path))
    throw refusal('name-taken', { field: '--rejected' })
  const file = await fileOnDisk(path)
  keepHeapSmall()
  const reading = await inspect(file, kind, choices)
  const missing = missingColumns(path, reading)
  if (missing.length > 0) throw new Refusal(missing)
  const keep = rejected ? await rejectedRowsFile(context, rejected, reading) : undefined
  reportReading(context, reading)
  const report = progressReport(context, reading)
  const counts = await runImport(company, file, reading, {
    dryRun,
    async onProgress(failures, soFar) {
      report(failures, soFar)
      await keep?.(failures)
    },
  })
  reportSummary(context, kind, counts, dryRun)
  if (counts.rejected > 0) context.markFailed()
}

function subcommand(context: CliContext, kind: ImportKind): Command {
  const { t } = context
  const collect = (pair: string, earlier: string[] = []) => [...earlier, pair]
  return companyCommand(context, kind)
    .description(t(`transfer.import.${kind}`))
    .argument('<file>', t('transfer.import.file'))
    .option('--dry-run', t('transfer.import.dryRun'))
    .option('--encoding <name>', t('transfer.import.encoding'))
    .option('--date-order <order>', t('transfer.import.dateOrder'))
    .option(
      '--map <column=field>',
      t('transfer.import.map', { fields: offeredFields[kind].join(', ') }),
      collect,
    )
    .option('--rejected <file>', t('transfer.import.rejected'))
    .action((path: string, options: ImportOptions, command: Command) =>
      withCompany(context, command, (company) =>
        importFile(context, company, { kind, path }, options),
      ),
    )
}

export function importCommand(context: CliContext): Command {
  const command = new Command('import').description(context.t('transfer.import.about'))
  for (const kind of importKinds) command.addCommand(subcommand(context, kind))
  return command
}
