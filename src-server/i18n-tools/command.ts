import { Command } from 'commander'
import { z } from 'zod'
import { validate } from '#shared/problems/validate'
import { companyCommand, withCompany, withStore, type CliContext } from '../cli/context'
import { requireCompany } from '../companies/find-company'
import { ownProject, readProject } from './doctor/project'
import { runDoctor } from './doctor/run-doctor'
import { exportCatalog, formatNames } from './export/export-catalog'

function doctorCommand(context: CliContext): Command {
  const { t } = context
  return new Command('doctor')
    .description(t('i18n.doctor.about'))
    .argument('[checkout]', t('i18n.doctor.checkout'))
    .option('--json', t('i18n.doctor.json'))
    .action((root: string | undefined, options: { json?: boolean }) =>
      runDoctor(context, root === undefined ? ownProject() : readProject(root), options),
    )
}

function importCommand(context: CliContext): Command {
  const { t } = context
  return companyCommand(context, 'import')
    .description(t('i18n.import.about'))
    .argument('<lang-dir>', t('i18n.import.folder'))
    .option('--source-locale <locale>', t('i18n.import.sourceLocale'), 'en')
    .action(async (path: string, { sourceLocale }: { sourceLocale: string }, command: Command) => {
      // No other command needs the PHP parser.
      const { importFolder } = await import('./laravel/import-folder')
      await withCompany(context, command, (company) =>
        importFolder(context, company, { path, sourceLocale }),
      )
    })
}

interface ExportOptions {
  readonly company?: string
  readonly format: string
  readonly out: string
  readonly own?: boolean
}

const exportFlags = z.object({
  '--format': z.enum(formatNames),
  '--out': z.string().min(1, 'required'),
})

function exportCommand(context: CliContext): Command {
  const { t } = context
  return companyCommand(context, 'export')
    .description(t('i18n.export.about'))
    .requiredOption('--format <format>', t('i18n.export.format'))
    .requiredOption('--out <dir>', t('i18n.export.out'))
    .option('--own', t('i18n.export.own'))
    .action(({ company: slug, format, out, own = false }: ExportOptions, command: Command) => {
      const flags = validate(exportFlags, { '--format': format, '--out': out })
      return withStore(context, command, async (store) => {
        const company = await requireCompany(store, slug)
        await exportCatalog(context, store, company, { format: flags['--format'], out, own })
      })
    })
}

export function i18nCommand(context: CliContext): Command {
  return new Command('i18n')
    .description(context.t('i18n.about'))
    .addCommand(doctorCommand(context))
    .addCommand(importCommand(context))
    .addCommand(exportCommand(context))
}
