import promptForPassword from '@inquirer/password'
import type { Command } from 'commander'
import { refusal } from '#shared/problems/problem'
import { settingsFor, type CliContext } from './context'

async function askTwice({ t, stdin, stderr }: CliContext, message: string): Promise<string> {
  if (!stdin.isTTY) throw refusal('password-needed')
  const streams = { input: stdin, output: stderr }
  const password = await promptForPassword({ message, mask: true }, streams)
  const repeated = await promptForPassword({ message: t('cli.setup.repeat'), mask: true }, streams)
  if (password !== repeated) throw refusal('passwords-differ')
  return password
}

/** Never a flag, which the shell's history and the list of processes would show. */
export async function newPasswordFor(context: CliContext, command: Command, prompt: string) {
  return settingsFor(context, command).password ?? askTwice(context, prompt)
}
