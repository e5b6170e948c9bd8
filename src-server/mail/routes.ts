import type { MailStatus } from '#shared/notifications/mail-status'
import type { Caller } from '../accounts/caller'
import { readCompany } from '../companies/read-company'
import { callerOf, type Api } from '../http/access'
import { mailFolder } from './files'
import { smtpUrlFor } from './smtp'

function readStatus({ company, permissions }: Caller): Promise<MailStatus> {
  const { settings } = company
  return company.snapshot(async (db) => {
    const delayed = db.selectFrom('mails').where('state', '=', 'queued').where('attempts', '>', 0)
    const failed = db.selectFrom('mails').where('state', '=', 'failed')
    const count = async (mails: typeof failed) => {
      const counting = mails.select(({ fn }) => fn.countAll<number>().as('count'))
      return (await counting.executeTakeFirstOrThrow()).count
    }
    const newest = delayed.select('trouble').orderBy('createdAt', 'desc').limit(1)
    const sender = await readCompany(db)
    const hasSmtp = smtpUrlFor(sender, settings) !== undefined
    return {
      transport: hasSmtp ? 'smtp' : 'files',
      demo: sender.kind === 'demo',
      from: settings.mail.from.address,
      folder: !hasSmtp && permissions.includes('settings.company') ? mailFolder(settings) : null,
      delayed: await count(delayed),
      failed: await count(failed),
      trouble: (await newest.executeTakeFirst())?.trouble ?? null,
    }
  })
}

export function mailRoutes(api: Api): void {
  api.get('/api/v2/mail', { config: { permission: 'company.view' } }, (request) =>
    readStatus(callerOf(request)),
  )
}
