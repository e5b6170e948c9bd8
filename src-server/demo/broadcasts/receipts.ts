import { sql } from 'kysely'
import { criteriaFor } from '#shared/notifications/audience'
import type { Broadcast } from '#shared/notifications/broadcast'
import { DAY } from '#shared/time/clock'
import type { CompanyTransaction } from '../../database/company-transaction'
import { matching } from '../../notifications/broadcasts/audience-condition'

/** Half of the readers take four hours or less, and the slowest take this long. */
const LONGEST_DELAY = 5 * DAY
const MISSING_TRANSLATION_PENALTY = 0.7

/** From 0 to 999, and different for each contact and seed. SQL has no random that takes a seed. */
const draw = (seed: number) =>
  sql<number>`((contacts.number * ${sql.lit(seed)} % 10007) * (contacts.number + ${sql.lit(seed)}) % 9973 % 1000)`

function readTime(broadcast: Broadcast, appeal: number, publishedAt: number, now: number) {
  const number = Number(broadcast.number)
  const locales = broadcast.wordings.map(({ locale }) => locale)
  const share = (part: number) => sql.lit(Math.round(1000 * appeal * part))
  const chance = sql`case when substr(contacts.locale, 1, 2) in (${sql.join(locales)})
    then ${share(1)} else ${share(MISSING_TRANSLATION_PENALTY)} end`
  const slowness = draw(211 + number)
  const fifthPower = sql`${slowness} * ${slowness} * ${slowness} / 1000 * ${slowness} * ${slowness} / 1000000`
  const at = sql`${sql.lit(publishedAt)} + ${fifthPower} * ${sql.lit(LONGEST_DELAY / 1e6)}`
  const end = Math.min(now, broadcast.visibleUntil ?? now)
  return sql<number | null>`case when contacts.muted = 0 and ${draw(7919 + number)} < ${chance}
    and ${at} < ${sql.lit(end)} then ${at} end`
}

/** Made inside the database, since there are several for each contact. */
export async function addReceipts(
  { db, now }: CompanyTransaction,
  broadcast: Broadcast,
  appeal: number,
): Promise<void> {
  const { number, sentAt, publishedAt, audience, timeZone, senderEmail } = broadcast
  if (number === null || sentAt === null || publishedAt === null) return
  await db
    .insertInto('recipients')
    .columns(['notificationNumber', 'contactNumber', 'receivedAt', 'readAt'])
    .expression((eb) =>
      eb
        .selectFrom('contacts')
        .select([
          eb.lit(number).as('notification'),
          'number',
          eb.lit(sentAt).as('received'),
          readTime(broadcast, appeal, publishedAt, now).as('read'),
        ])
        .where('createdAt', '<', sentAt)
        .where(matching(criteriaFor(audience, { now: sentAt, timeZone, senderEmail })))
        // Only a widget that is in use picks up an ongoing broadcast.
        .$if(broadcast.delivery === 'ongoing', (all) => all.where('lastSeenAt', '>', publishedAt)),
    )
    .execute()
}
