import { Command, CommanderError } from 'commander'
import { createTranslator } from '#shared/i18n/translate'
import { describeProblem, problemsOf } from '#shared/problems/problem'
import { version } from '../../package.json'
import { backupCommand, restoreCommand } from '../backup/commands'
import { apiKeyCommand, setupCommand } from '../companies/commands'
import { publicKeyCommand } from '../customers/commands'
import { demoCommand } from '../demo/command'
import { apiVersionsCommand } from '../http/versions/command'
import { i18nCommand } from '../i18n-tools/command'
import { passwordCommand } from '../profile/command'
import { settingsFor, type CliContext, type Terminal } from './context'
import { exportCommand } from './export-command'
import { importCommand } from './import-command'
import { serveCommand } from './serve-command'

/** What the bare `deskhand` does. It is passed in, since the server knows nothing of consoles. */
type OpenConsole = (dataDirectory: string) => Promise<void>

function withDescendants(command: Command): Command[] {
  return [command, ...command.commands.flatMap(withDescendants)]
}

function createProgram(context: CliContext, openConsole: OpenConsole): Command {
  const { t, stdout, stderr } = context
  const program = new Command('deskhand')
    .description(t('cli.about'))
    .version(version)
    .option('--data <dir>', t('cli.option.data'))
    .helpCommand(true)
    .allowExcessArguments()
    .addCommand(serveCommand(context))
    .addCommand(setupCommand(context))
    .addCommand(passwordCommand(context))
    .addCommand(demoCommand(context))
    .addCommand(apiKeyCommand(context))
    .addCommand(publicKeyCommand(context))
    .addCommand(importCommand(context))
    .addCommand(exportCommand(context))
    .addCommand(backupCommand(context))
    .addCommand(restoreCommand(context))
    .addCommand(i18nCommand(context))
    .addCommand(apiVersionsCommand(context))
    .action((_options, command: Command) => {
      const [name] = command.args
      if (name !== undefined) command.error(t('cli.unknownCommand', { name }))
      return openConsole(settingsFor(context, command).dataDirectory)
    })

  for (const command of withDescendants(program)) {
    command
      .exitOverride()
      .configureHelp({ showGlobalOptions: true })
      .configureOutput({
        writeOut: (text) => stdout.write(text),
        writeErr: (text) => stderr.write(text),
      })
  }
  return program
}

/** Runs one command, and returns the exit code. */
export async function runCli(
  args: readonly string[],
  terminal: Terminal,
  openConsole: OpenConsole,
): Promise<number> {
  const t = createTranslator()
  let exitCode = 0
  const context: CliContext = { ...terminal, t, markFailed: () => (exitCode = 1) }
  try {
    await createProgram(context, openConsole).parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    // Commander has already said what was wrong.
    if (error instanceof CommanderError) return error.exitCode
    for (const problem of problemsOf(error)) {
      terminal.stderr.write(`${t('cli.error', { message: describeProblem(t, problem) })}\n`)
    }
    return 1
  }
}
