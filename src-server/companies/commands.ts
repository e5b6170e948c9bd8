import { Command } from 'commander'
import { z } from 'zod'
import { newCompanySchema } from '#shared/companies/company'
import { validate } from '#shared/problems/validate'
import { line } from '#shared/text/fields'
import { companyCommand, withCompany, withStore, type CliContext } from '../cli/context'
import { newPasswordFor } from '../cli/password-prompt'
import { createApiKey } from './api-keys'
import { createCompany } from './create-company'

const { shape } = newCompanySchema
const setupFlags = z.object({
  '--name': shape.companyName,
  '--email': shape.email,
  '--owner': shape.ownerName.optional(),
})

/** "ana.silva@example.com" gives "Ana Silva". */
function nameFromAddress(email: string): string {
  const words = email.replace(/[+@].*/, '').match(/[^._-]+/g) ?? [email]
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ')
}

export function setupCommand(context: CliContext): Command {
  const { t, stdout } = context
  return new Command('setup')
    .description(t('cli.setup.about'))
    .requiredOption('--name <name>', t('cli.setup.name'))
    .requiredOption('--email <address>', t('cli.setup.email'))
    .option('--owner <name>', t('cli.setup.owner'))
    .action(async ({ name, email, owner }: Record<string, string>, command: Command) => {
      const flags = validate(setupFlags, { '--name': name, '--email': email, '--owner': owner })
      const input = validate(newCompanySchema, {
        companyName: flags['--name'],
        ownerName: flags['--owner'] ?? nameFromAddress(flags['--email']).slice(0, 100),
        email: flags['--email'],
        password: await newPasswordFor(context, command, t('cli.setup.password')),
      })
      await withStore(context, command, async (store) => {
        const { name, slug } = await createCompany(store, input)
        stdout.write(`${t('cli.setup.done', { name, slug, email: input.email })}\n`)
      })
    })
}

export function apiKeyCommand(context: CliContext): Command {
  const { t, stdout } = context
  const create = companyCommand(context, 'create')
    .description(t('cli.apiKey.create'))
    .option('--name <name>', t('cli.apiKey.name'), 'API')
    .action((options: { name: string }, command: Command) => {
      const flags = validate(z.object({ '--name': line(100) }), { '--name': options.name })
      return withCompany(context, command, async (company) => {
        stdout.write(`${await createApiKey(company, flags['--name'])}\n`)
      })
    })
  return new Command('api-key').description(t('cli.apiKey.about')).addCommand(create)
}
