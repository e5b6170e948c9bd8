import { Command } from 'commander'
import { z } from 'zod'
import { validate } from '#shared/problems/validate'
import { exportActivity } from '../activity/export-activity'
import { exportContacts } from '../contacts/export-contacts'
import { exportTickets } from '../tickets/export/export-tickets'
import { exportFormats } from '../transfer/write-export'
import { companyCommand, withCompany, type CliContext } from './context'

const exporters = { tickets: exportTickets, contacts: exportContacts, activity: exportActivity }
const flags = z.object({ '--format': z.enum(exportFormats) })

function subcommand(context: CliContext, name: keyof typeof exporters): Command {
  const { t, stdout } = context
  return companyCommand(context, name)
    .description(t(`transfer.export.${name}`))
    .option('--format <format>', t('transfer.export.format'), 'csv')
    .action((options: { format: string }, command: Command) => {
      const format = validate(flags, { '--format': options.format })['--format']
      return withCompany(context, command, (company) => exporters[name](company, format, stdout))
    })
}

export function exportCommand(context: CliContext): Command {
  return new Command('export')
    .description(context.t('transfer.export.about'))
    .addCommand(subcommand(context, 'tickets'))
    .addCommand(subcommand(context, 'contacts'))
    .addCommand(subcommand(context, 'activity'))
}
