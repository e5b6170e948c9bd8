import { Command } from 'commander'
import { z } from 'zod'
import { validate } from '#shared/problems/validate'
import { companyCommand, withCompany, type CliContext } from '../cli/context'
import type { CompanyStore } from '../database/store'
import { dateOrders } from './import/creation-time'
import { csvSource } from './import/csv/csv-source'
import { findHeader } from './import/csv/find-header'
import { importTickets } from './import/import-tickets'
import { progressReport, reportReading, reportSummary } from './import/terminal-report'
import { openTextFile } from './import/text-file'

const importFlags = z.object({ '--date-order': z.enum(dateOrders).optional() })

interface ImportOptions {
  readonly dryRun?: boolean
  readonly encoding?: string
  readonly dateOrder?: string
}

async function importFile(
  context: CliContext,
  company: CompanyStore,
  path: string,
  { dryRun = false, encoding, dateOrder }: ImportOptions,
): Promise<void> {
  const flags = validate(importFlags, { '--date-order': dateOrder })
  const file = await openTextFile(path, encoding)
  const header = await findHeader(file)
  const source = await csvSource(file, header, flags['--date-order'])
  reportReading(context, file, header)
  const progress = progressReport(context, source.rowCount)
  const summary = await importTickets(company, source, { dryRun, ...progress })
  reportSummary(context, summary, dryRun)
  if (summary.rejected > 0) context.markFailed()
}

export function importCommand(context: CliContext): Command {
  const { t } = context
  const tickets = companyCommand(context, 'tickets')
    .description(t('transfer.import.tickets'))
    .argument('<file>', t('transfer.import.file'))
    .option('--dry-run', t('transfer.import.dryRun'))
    .option('--encoding <name>', t('transfer.import.encoding'))
    .option('--date-order <order>', t('transfer.import.dateOrder'))
    .action((path: string, options: ImportOptions, command: Command) =>
      withCompany(context, command, (company) => importFile(context, company, path, options)),
    )
  return new Command('import').description(t('transfer.import.about')).addCommand(tickets)
}
