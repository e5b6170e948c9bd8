import { existsSync } from 'node:fs'
import { Command } from 'commander'
import { sql } from 'kysely'
import { refusal } from '#shared/problems/problem'
import { settingsFor, withStore, type CliContext } from '../cli/context'
import { connectStore, type StoreOptions } from '../database/open-store'
import type { Store } from '../database/store'
import { fileOnDisk } from '../transfer/reading/source-file'
import { backUp } from './back-up'
import { openBackup } from './read-backup'
import { restore } from './restore'

/** Neither command migrates on opening: a backup before an upgrade must be of the old schema. */
async function open(options: StoreOptions): Promise<Store> {
  const store = connectStore(options)
  try {
    await sql`select 1`.execute(store.acrossCompanies)
    return store
  } catch (error) {
    await store.close()
    throw error
  }
}

export function backupCommand(context: CliContext): Command {
  const { t, stdout } = context
  return new Command('backup')
    .description(t('cli.backup.about'))
    .argument('<file>', t('cli.backup.file'))
    .action((path: string, _options, command: Command) => {
      const { database } = settingsFor(context, command)
      if ('file' in database && !existsSync(database.file)) throw refusal('nothing-to-back-up')

      async function work(store: Store): Promise<void> {
        const interruption = new AbortController()
        void context.untilStopped().then(() => interruption.abort())
        const rows = await backUp(store, path, { signal: interruption.signal })
        stdout.write(`${t('cli.backup.done', { rows, path })}\n`)
      }
      return withStore(context, command, work, { open })
    })
}

export function restoreCommand(context: CliContext): Command {
  const { t, stdout } = context
  return new Command('restore')
    .description(t('cli.restore.about'))
    .argument('<file>', t('cli.restore.file'))
    .option('--force', t('cli.restore.force'))
    .action(async (path: string, { force = false }: { force?: boolean }, command: Command) => {
      const backup = await openBackup(await fileOnDisk(path))

      async function work(store: Store): Promise<void> {
        const rows = await restore(store, backup, { overwrite: force })
        stdout.write(`${t('cli.restore.done', { rows, time: backup.header.createdAt })}\n`)
      }
      await withStore(context, command, work, { open })
    })
}
