import { Command } from 'commander'
import { z } from 'zod'
import { refusal, Refusal } from '#shared/problems/problem'
import { validate } from '#shared/problems/validate'
import { listCompanies } from '../companies/find-company'
import type { Store } from '../database/store'
import { startServer } from '../server'
import { portSchema } from '../settings'
import { settingsFor, withStore, type CliContext } from './context'

const flagsSchema = z.object({
  // To Node an empty host means every interface, which an unset shell variable must not choose.
  '--host': z.string().min(1, 'required').optional(),
  '--port': portSchema.optional(),
})

export function serveCommand(context: CliContext): Command {
  const { t, stdout, stderr } = context
  return new Command('serve')
    .description(t('cli.serve.about'))
    .option('--host <host>', t('cli.serve.host'))
    .option('--port <port>', t('cli.serve.port'))
    .action((options: { host?: string; port?: string }, command: Command) => {
      const settings = settingsFor(context, command)
      const flags = validate(flagsSchema, { '--host': options.host, '--port': options.port })
      const host = flags['--host'] ?? settings.host
      const port = flags['--port'] ?? settings.port
      const stopped = context.untilStopped()

      async function serve(store: Store): Promise<void> {
        if ((await listCompanies(store)).length === 0) stderr.write(`${t('problems.no-company')}\n`)
        const server = await startServer(store, { host, port }).catch((error: unknown) => {
          if (error instanceof Refusal) throw error
          const reason = error instanceof Error ? error.message : String(error)
          throw refusal('cannot-listen', { params: { host, port: String(port), reason } })
        })
        // Scripts wait for this line, so it is never translated.
        stdout.write(`listening on ${server.url}\n`)
        await stopped
        await server.close()
      }
      return withStore(context, command, serve, { keepsLogFiles: true })
    })
}
