import { personas } from '#shared/demo/personas'
import { newBroadcast } from '#shared/notifications/broadcast'
import { DAY, HOUR } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'
import { sendNotice } from '../../notifications/notices/send-notice'
import { markStale } from '../../statistics/stale'
import { findRow } from '../../sync/row-codec'
import { stableId } from '../random'
import type { Demo } from '../team'

const WORDINGS = [
  {
    locale: 'en',
    title: 'Server maintenance on Sunday',
    preview: 'From 06:00 to 06:30 UTC. Your console keeps working.',
    body: 'We are moving the database on Sunday, from **06:00 to 06:30 UTC**.\n\nYour console keeps working meanwhile, and sends your changes when the server is back.',
  },
  {
    locale: 'de',
    title: 'Serverwartung am Sonntag',
    preview: 'Von 06:00 bis 06:30 UTC. Ihre Konsole arbeitet weiter.',
    body: 'Am Sonntag ziehen wir die Datenbank um, von **06:00 bis 06:30 UTC**.\n\nIhre Konsole arbeitet währenddessen weiter und sendet Ihre Änderungen danach.',
  },
]

/** An ongoing broadcast that names no sender's address, so every persona picks it up. */
async function addBroadcast({ feed, now }: CompanyTransaction, senderName: string) {
  const sentAt = now - 1.5 * HOUR
  await feed.put('broadcast', [
    newBroadcast({
      id: stableId('maintenance broadcast'),
      wordings: WORDINGS,
      defaultLocale: 'en',
      delivery: 'ongoing',
      timeZone: 'UTC',
      senderName,
      sentAt,
      publishedAt: sentAt,
      createdAt: sentAt - HOUR,
    }),
  ])
}

/** What the platform has in the bell of the demo's owner. */
export async function addNews(transaction: CompanyTransaction, { company, team }: Demo) {
  const { db, feed, now } = transaction
  await addBroadcast(transaction, team.owner.name)
  await markStale(transaction, ['tickets', 'contacts', 'audiences'], now)

  const id = stableId('invitation notice')
  const params = { name: personas.viewer.name, company: company.name }
  await sendNotice(
    { ...transaction, now: now - 4 * DAY },
    { id, code: id, key: 'invitation_accepted', params, to: { userId: team.owner.id } },
  )
  const item = await findRow(db, 'inboxItem', id)
  if (item) await feed.put('inboxItem', [{ ...item, readAt: item.publishedAt + HOUR }])
}
