import { Command } from 'commander'
import { z } from 'zod'
import { SYSTEM } from '#shared/events/domain-event'
import { validate } from '#shared/problems/validate'
import { companyCommand, withCompany, type CliContext } from '../cli/context'
import { addPublicKey, listPublicKeys, removePublicKey } from './company-keys'
import { publicKeyField, readKeyFile } from './public-key'

function addCommand(context: CliContext): Command {
  const { t, stdout } = context
  return companyCommand(context, 'add')
    .description(t('cli.publicKey.add'))
    .argument('<file>', t('cli.publicKey.file'))
    .action((path: string, _options, command: Command) => {
      const { file } = validate(z.object({ file: publicKeyField }), { file: readKeyFile(path) })
      return withCompany(context, command, async (company) => {
        stdout.write(`${await addPublicKey(company, SYSTEM, file)}\n`)
      })
    })
}

function listCommand(context: CliContext): Command {
  const { t, stdout } = context
  return companyCommand(context, 'list')
    .description(t('cli.publicKey.list'))
    .action((_options, command: Command) =>
      withCompany(context, command, async ({ db }) => {
        for (const { id, createdAt } of await listPublicKeys(db)) {
          stdout.write(`${id}\t${new Date(createdAt).toISOString()}\n`)
        }
      }),
    )
}

function removeCommand(context: CliContext): Command {
  const { t } = context
  return companyCommand(context, 'remove')
    .description(t('cli.publicKey.remove'))
    .argument('<id>', t('cli.publicKey.id'))
    .action((id: string, _options, command: Command) =>
      withCompany(context, command, (company) => removePublicKey(company, SYSTEM, id)),
    )
}

export function publicKeyCommand(context: CliContext): Command {
  return new Command('public-key')
    .description(context.t('cli.publicKey.about'))
    .addCommand(addCommand(context))
    .addCommand(listCommand(context))
    .addCommand(removeCommand(context))
}
