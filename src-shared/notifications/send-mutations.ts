import { z } from 'zod'
import { ownCompany } from '../companies/mutations'
import { refusal, type Problem } from '../problems/problem'
import { defineMutation, type HoldContext, type RuleContext } from '../sync/mutation'
import { id, timestamp } from '../text/fields'
import { DAY } from '../time/clock'
import { criteriaFor } from './audience'
import { deliveryOf, type Broadcast, type Progress } from './broadcast'
import { fingerprintOf } from './fingerprint'
import { scheduleMistakes } from './mistakes'
import { aboutBroadcast, editsOf, refuseAny, requireBroadcast, requireSendable } from './rule-steps'

const SIZE_TOLERANCE = 0.2
const CONFIRMATION_LIFETIME = DAY

const sends = { ...aboutBroadcast, permission: 'broadcasts.send' } as const

const sendArgs = z.object({
  broadcastId: id,
  /** What the sender was shown, and when. Left out, as by an integration, nothing is held. */
  confirmed: z
    .object({ size: z.int().min(0), at: timestamp, fingerprint: z.string().optional() })
    .optional(),
})

function senderEmail({ rows, actor }: RuleContext): string | null {
  return actor.type === 'member' && actor.id ? (rows.get('member', actor.id)?.email ?? null) : null
}

const startOfAttaching = (asOf: number): Progress => ({ passed: 0, last: null, attached: 0, asOf })

function sent(context: RuleContext, draft: Broadcast): Broadcast {
  const { rows, actor, now } = context
  requireSendable(rows, draft, now)
  const delivery = deliveryOf(draft)
  return {
    ...draft,
    delivery,
    senderName: actor.name,
    senderEmail: senderEmail(context),
    sentAt: now,
    // An ongoing broadcast has nobody to attach first.
    ...(delivery === 'ongoing'
      ? { publishedAt: Math.max(now, draft.visibleFrom ?? now) }
      : { progress: startOfAttaching(now) }),
  }
}

function requireResendable({ rows, now }: RuleContext, broadcastId: string): Broadcast {
  const broadcast = requireBroadcast(rows, broadcastId)
  if (broadcast.sentAt === null) throw refusal('broadcast-not-sent')
  if (broadcast.withdrawnAt !== null) throw refusal('broadcast-withdrawn')
  if (broadcast.delivery === 'ongoing') throw refusal('broadcast-ongoing')
  refuseAny(scheduleMistakes(broadcast, now))
  return broadcast
}

function audienceSize(context: HoldContext, { audience, senderEmail }: Broadcast): number {
  const { timeZone } = ownCompany(context)
  return context.countAudience(criteriaFor(audience, { now: context.now, timeZone, senderEmail }))
}

/** The problem names what "send anyway" then confirms. */
function doubtAbout(
  { confirmed }: z.infer<typeof sendArgs>,
  broadcast: Broadcast,
  size: number,
  now: number,
): Problem | undefined {
  if (!confirmed) return undefined
  const fingerprint = fingerprintOf(broadcast)
  const params = { size, confirmed: confirmed.size, at: now, fingerprint }
  if ((confirmed.fingerprint ?? fingerprint) !== fingerprint) return { code: 'draft-moved', params }
  if (Math.abs(size - confirmed.size) > confirmed.size * SIZE_TOLERANCE) {
    return { code: 'audience-moved', params }
  }
  return now - confirmed.at > CONFIRMATION_LIFETIME
    ? { code: 'confirmation-old', params }
    : undefined
}

export const sendMutations = {
  'broadcast.send': defineMutation({
    ...sends,
    args: sendArgs,
    alsoNeeds: (args) => [editsOf(args)],
    hold(context, args) {
      const draft = requireBroadcast(context.rows, args.broadcastId)
      if (draft.sentAt !== null) return undefined
      const broadcast = sent(context, draft)
      const size = audienceSize(context, broadcast)
      if (size === 0 && broadcast.delivery === 'snapshot') {
        throw refusal('nobody-matches', { field: 'audience' })
      }
      return doubtAbout(args, broadcast, size, context.now)
    },
    apply(context, { broadcastId }) {
      const draft = requireBroadcast(context.rows, broadcastId)
      if (draft.sentAt !== null) return
      context.rows.put('broadcast', sent(context, draft))
      context.emit({ type: 'broadcast.sent', broadcastId })
    },
  }),

  /** Adds those who match now and have not received it. */
  'broadcast.resend': defineMutation({
    ...sends,
    args: sendArgs,
    hold(context, args) {
      const broadcast = requireResendable(context, args.broadcastId)
      return (
        args.confirmed && doubtAbout(args, broadcast, audienceSize(context, broadcast), context.now)
      )
    },
    apply(context, { broadcastId }) {
      const broadcast = requireResendable(context, broadcastId)
      if (broadcast.progress?.passed === 0) return
      context.rows.put('broadcast', { ...broadcast, progress: startOfAttaching(context.now) })
      context.emit({ type: 'broadcast.resent', broadcastId })
    },
  }),

  'broadcast.withdraw': defineMutation({
    ...sends,
    args: z.object({ broadcastId: id }),
    apply({ rows, now, emit }, { broadcastId }) {
      const broadcast = requireBroadcast(rows, broadcastId)
      if (broadcast.sentAt === null) throw refusal('broadcast-not-sent')
      if (broadcast.withdrawnAt !== null) return
      rows.put('broadcast', { ...broadcast, withdrawnAt: now, progress: null })
      emit({ type: 'broadcast.withdrawn', broadcastId })
    },
  }),

  /** Takes its receipts and its statistics with it. */
  'broadcast.delete': defineMutation({
    ...sends,
    args: z.object({ broadcastId: id }),
    apply({ rows, emit }, { broadcastId }) {
      const broadcast = rows.get('broadcast', broadcastId)
      if (!broadcast) return
      rows.remove('broadcast', broadcastId)
      emit({ type: 'broadcast.deleted', broadcastId, number: broadcast.number })
    },
  }),
}
