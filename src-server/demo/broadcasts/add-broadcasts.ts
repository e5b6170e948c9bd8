import { z } from 'zod'
import { audienceSchema, EVERYONE } from '#shared/notifications/audience'
import {
  deliveryOf,
  newBroadcast,
  notificationTypes,
  type Broadcast,
} from '#shared/notifications/broadcast'
import { wordingSchema } from '#shared/notifications/wording'
import { HOUR } from '#shared/time/clock'
import { dayAt, startOfDay } from '#shared/time/zones'
import { stableId } from '../random'
import type { DemoPart, Scene } from '../scene'
import { TIME_ZONE } from '../team'
import written from './broadcasts.json'
import { addReceipts } from './receipts'

/** Days count from today, and are negative in the past. */
const planSchema = z.object({
  type: z.enum(notificationTypes).default('info'),
  sentDay: z.int().optional(),
  fromDay: z.int().optional(),
  untilDay: z.int().optional(),
  /** The share of recipients who read it sooner or later. */
  appeal: z.number().default(0),
  audience: audienceSchema.partial().default({}),
  wordings: z.array(wordingSchema.extend({ preview: z.string().default('') })),
})

function broadcastOf(
  plan: z.infer<typeof planSchema>,
  index: number,
  { now, team }: Scene,
): Broadcast {
  const morningOf = (days?: number) =>
    days === undefined
      ? null
      : startOfDay(dayAt(now, TIME_ZONE).add({ days }), TIME_ZONE) + 9 * HOUR
  const sentAt = morningOf(plan.sentDay)
  const draft = newBroadcast({
    id: stableId(`broadcast ${index}`),
    number: index + 1,
    type: plan.type,
    wordings: plan.wordings,
    defaultLocale: 'en',
    audience: { ...EVERYONE, ...plan.audience },
    visibleFrom: morningOf(plan.fromDay),
    visibleUntil: morningOf(plan.untilDay),
    timeZone: TIME_ZONE,
    createdAt: (sentAt ?? now) - HOUR,
  })
  if (sentAt === null) return draft
  const { name: senderName, email: senderEmail } = team.owner
  const publishedAt = draft.visibleFrom ?? sentAt
  return { ...draft, delivery: deliveryOf(draft), senderName, senderEmail, sentAt, publishedAt }
}

export const addBroadcasts: DemoPart = async (transaction, scene) => {
  for (const [index, plan] of z.array(planSchema).parse(written).entries()) {
    const broadcast = broadcastOf(plan, index, scene)
    await transaction.feed.put('broadcast', [broadcast])
    await addReceipts(transaction, broadcast, plan.appeal)
  }
}
