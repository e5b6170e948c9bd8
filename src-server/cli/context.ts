import type { Readable, Writable } from 'node:stream'
import { Command } from 'commander'
import type { Translate } from '#shared/i18n/catalog'
import { refusal, Refusal } from '#shared/problems/problem'
import { requireCompany } from '../companies/find-company'
import { openStore, type StoreOptions } from '../database/open-store'
import type { CompanyStore, Store } from '../database/store'
import { createServerLog } from '../diagnostics/server-log'
import { readSettings, type Settings } from '../settings'

/** The process, as far as a command may know it. */
export interface Terminal {
  readonly env: Readonly<Record<string, string | undefined>>
  readonly stdin: Readable & { readonly isTTY?: boolean }
  /** For results. */
  readonly stdout: Writable
  /** For progress and errors. */
  readonly stderr: Writable & { readonly isTTY?: boolean }
  /** Settles when the user or the system asks a long-running command to stop. */
  readonly untilStopped: () => Promise<void>
}

export interface CliContext extends Terminal {
  readonly t: Translate
  /** Ends with a failing exit code although the command ran to its end. */
  readonly markFailed: () => void
}

export function settingsFor({ env }: CliContext, command: Command): Settings {
  return readSettings(env, command.optsWithGlobals<{ data?: string }>().data)
}

/** A command that is about one company, and so takes `--company`. */
export function companyCommand({ t }: CliContext, name: string): Command {
  return new Command(name).option('--company <slug>', t('cli.option.company'))
}

interface Opening {
  readonly keepsLogFiles?: boolean
  readonly open?: (options: StoreOptions) => Promise<Store>
}

async function openFor(
  { stderr }: CliContext,
  { database, logLevel: level, server: settings }: Settings,
  { keepsLogFiles: keepsFiles = false, open = openStore }: Opening,
): Promise<Store> {
  const clock = Date.now
  try {
    const log = createServerLog({ settings, clock, level, terminal: stderr, keepsFiles })
    return await open({ database, clock, log, settings })
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error
    // The URL itself may hold a password.
    const place = 'file' in database ? database.file : 'DATABASE_URL'
    const reason = error.message || String(Reflect.get(error, 'code'))
    throw refusal('database-unavailable', { params: { place, reason } })
  }
}

export async function withStore(
  context: CliContext,
  command: Command,
  work: (store: Store) => Promise<void>,
  opening: Opening = {},
): Promise<void> {
  const store = await openFor(context, settingsFor(context, command), opening)
  try {
    await work(store)
  } finally {
    await store.close()
  }
}

export function withCompany(
  context: CliContext,
  command: Command,
  work: (company: CompanyStore) => Promise<void>,
): Promise<void> {
  return withStore(context, command, async (store) => {
    const { id } = await requireCompany(store, command.opts<{ company?: string }>().company)
    await work(store.company(id))
  })
}
