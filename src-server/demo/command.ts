import { Command } from 'commander'
import { z } from 'zod'
import { newCompanySchema } from '#shared/companies/company'
import { validate } from '#shared/problems/validate'
import { settingsFor, withStore, type CliContext } from '../cli/context'
import { DEFAULT_SIZE, openDemo } from './open-demo'
import type { DemoProgress } from './scene'

function count(limit: number) {
  return z
    .string()
    .regex(/^\d{1,15}$/, 'invalid-count')
    .transform(Number)
    .pipe(z.int().max(limit))
}

const inputSchema = z.object({
  '--tickets': count(1_000_000).optional(),
  '--contacts': count(10_000_000).optional(),
  DESKHAND_PASSWORD: newCompanySchema.shape.password.optional(),
})

/** A line for each tenth of the way reads as well in a log as in a terminal. */
function progressPrinter({ t, stderr }: CliContext): (progress: DemoProgress) => void {
  let printed = ''
  return ({ rows, done, total }) => {
    const step = `${rows} ${Math.floor((done / total) * 10)}`
    if (step !== printed) stderr.write(`${t(`demo.progress.${rows}`, { done, total })}\n`)
    printed = step
  }
}

export function demoCommand(context: CliContext): Command {
  const { t, stdout, stderr } = context
  return new Command('demo')
    .description(t('demo.about'))
    .option('--tickets <n>', t('demo.option.tickets', { size: DEFAULT_SIZE.tickets }))
    .option('--contacts <n>', t('demo.option.contacts', { size: DEFAULT_SIZE.contacts }))
    .action((options: { tickets?: string; contacts?: string }, command: Command) => {
      const input = validate(inputSchema, {
        '--tickets': options.tickets,
        '--contacts': options.contacts,
        DESKHAND_PASSWORD: settingsFor(context, command).password,
      })
      return withStore(context, command, async (store) => {
        const { company, credentials, created } = await openDemo(store, {
          tickets: input['--tickets'],
          contacts: input['--contacts'],
          password: input.DESKHAND_PASSWORD,
          onProgress: progressPrinter(context),
        })
        if (!created) stderr.write(`${t('demo.exists')}\n`)
        const { name, slug } = company
        stdout.write(`${t('demo.signIn', { name, slug, ...credentials })}\n`)
      })
    })
}
