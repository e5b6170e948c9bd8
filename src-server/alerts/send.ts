import { SYSTEM } from '#shared/events/domain-event'
import type { Store } from '../database/store'
import { defineServerJob } from '../jobs/job'
import { queueMail } from '../mail/queue'
import { locate } from '../origin/locate'
import { UNKNOWN } from '../origin/place'
import { burstSchema, type Source } from './burst'
import { telegramJob } from './telegram'
import { ALERT_LANGUAGE, writeAlert, type LocatedSource } from './wording'

/** An alert does not wait for ip-api's next allowance. */
async function located(store: Store, source: Source): Promise<LocatedSource> {
  const found = await locate(store, source.address)
  return { ...source, location: found.kind === 'postponed' ? UNKNOWN : found }
}

/** A stranger chose the device's name, so nothing in the text may become a link or markup. */
const asCodeBlock = (text: string) => text.replace(/^/gm, '    ')

/** Hands the alert to each channel as a job of its own, which fails and is retried by itself. */
export const sendAlertJob = defineServerJob(
  'alerts.send',
  burstSchema,
  async (store, burst, platform) => {
    const { alerts, siteUrl } = store.settings
    const sources = await Promise.all(burst.sources.map((source) => located(store, source)))
    const { subject, text } = writeAlert(burst, sources, siteUrl)
    const { id, name, email } = burst.operator
    const to = alerts.email ? { email: alerts.email, name: null } : { email, name }
    const addressee = { ...to, contactId: id, locale: ALERT_LANGUAGE }
    const body = { text, markdown: asCodeBlock(text) }
    await platform.write(SYSTEM, async (transaction) => {
      await queueMail(transaction, burst.id, addressee, () => ({ subject, body }))
      if (alerts.telegram) await telegramJob.enqueue(transaction, { text: `${subject}\n\n${text}` })
    })
    return undefined
  },
)
