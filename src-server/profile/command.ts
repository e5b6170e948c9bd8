import { Command } from 'commander'
import { z } from 'zod'
import { refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { newPasswordField } from '#shared/profile/profile'
import { emailAddress } from '#shared/text/fields'
import { findUser } from '../accounts/users'
import { withStore, type CliContext } from '../cli/context'
import { newPasswordFor } from '../cli/password-prompt'
import { resetByCommand } from './password'

const flagsSchema = z.object({ '--email': emailAddress })
const choiceSchema = z.object({ password: newPasswordField })

export function passwordCommand(context: CliContext): Command {
  const { t, stdout } = context
  const reset = new Command('reset')
    .description(t('cli.password.reset'))
    .requiredOption('--email <address>', t('cli.password.email'))
    .action((options: { email: string }, command: Command) => {
      const email = validate(flagsSchema, { '--email': options.email })['--email']
      return withStore(context, command, async (store) => {
        const user = await findUser(store.acrossCompanies, email)
        if (!user) throw refusal('user-not-found')
        const typed = await newPasswordFor(context, command, t('cli.password.prompt'))
        await resetByCommand(store, user, validate(choiceSchema, { password: typed }).password)
        stdout.write(`${t('cli.password.done', { email })}\n`)
      })
    })
  return new Command('password').description(t('cli.password.about')).addCommand(reset)
}
