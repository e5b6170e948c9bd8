import { Command } from 'commander'
import type { CliContext } from '../cli/context'
import { ownProject, readProject } from './doctor/project'
import { runDoctor } from './doctor/run-doctor'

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

export function i18nCommand(context: CliContext): Command {
  return new Command('i18n').description(context.t('i18n.about')).addCommand(doctorCommand(context))
}
