import { z } from 'zod'
import { isoTime, isoTimeField, presentSegments, segmentsField } from '#shared/api/fields'
import { localeField } from '#shared/i18n/locales'
import { audienceSchema } from '#shared/notifications/audience'
import {
  deliveries,
  deliveryOf,
  notificationTypes,
  stateOf,
  type Broadcast,
} from '#shared/notifications/broadcast'
import { typedTexts, type TextField } from '#shared/notifications/wording'
import { timeZoneField } from '#shared/time/zones'

const { shape } = audienceSchema

/** Strict, because a misspelt filter that was ignored would send to everyone. */
const audienceBody = z
  .strictObject({
    ...audienceSchema.pick({
      countries: true,
      languages: true,
      sexes: true,
      registered: true,
      activity: true,
    }).shape,
    min_age: shape.minAge,
    max_age: shape.maxAge,
    email_verified: shape.emailVerified,
    phone_verified: shape.phoneVerified,
    segments: segmentsField({ fewestValues: 1 }),
    segment_match: shape.segmentMatch,
  })
  .partial()
  .transform(({ min_age, max_age, email_verified, phone_verified, segment_match, ...same }) => ({
    ...same,
    minAge: min_age,
    maxAge: max_age,
    emailVerified: email_verified,
    phoneVerified: phone_verified,
    segmentMatch: segment_match,
  }))

const byLocale = (field: TextField) => z.record(localeField, typedTexts[field])

/** The body of a POST, turned into the arguments of `broadcast.create`. */
export const broadcastBody = z
  .strictObject({
    type: z.enum(notificationTypes).optional(),
    title: byLocale('title'),
    preview: byLocale('preview').default({}),
    body: byLocale('body').default({}),
    audience: audienceBody.optional(),
    delivery: z.enum(deliveries).nullish(),
    visible_from: isoTimeField.nullish(),
    visible_until: isoTimeField.nullish(),
    time_zone: timeZoneField.optional(),
  })
  .transform(({ title, preview, body, visible_from, visible_until, time_zone, ...same }) => ({
    ...same,
    wordings: Object.keys({ ...title, ...preview, ...body }).map((locale) => ({
      locale,
      title: title[locale] ?? '',
      preview: preview[locale] ?? '',
      body: body[locale] ?? '',
    })),
    visibleFrom: visible_from,
    visibleUntil: visible_until,
    timeZone: time_zone,
  }))

/** This shape is public: fields may be added, but none may go or change its meaning. */
export function presentBroadcast(broadcast: Broadcast, now: number) {
  const { minAge, maxAge, emailVerified, phoneVerified, segments, segmentMatch, ...same } =
    broadcast.audience
  const texts = (field: TextField) =>
    Object.fromEntries(
      broadcast.wordings
        .filter((wording) => wording[field])
        .map((wording) => [wording.locale, wording[field]]),
    )
  return {
    id: broadcast.id,
    number: broadcast.number,
    state: stateOf(broadcast, now),
    type: broadcast.type,
    title: texts('title'),
    preview: texts('preview'),
    body: texts('body'),
    audience: {
      ...same,
      min_age: minAge,
      max_age: maxAge,
      email_verified: emailVerified,
      phone_verified: phoneVerified,
      segments: presentSegments(segments),
      segment_match: segmentMatch,
    },
    delivery: deliveryOf(broadcast),
    visible_from: isoTime(broadcast.visibleFrom),
    visible_until: isoTime(broadcast.visibleUntil),
    time_zone: broadcast.timeZone,
    attaching: broadcast.progress !== null,
    sent_at: isoTime(broadcast.sentAt),
    withdrawn_at: isoTime(broadcast.withdrawnAt),
    created_at: isoTime(broadcast.createdAt),
  }
}
