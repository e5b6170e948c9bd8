import { stateOf, type Visibility } from '#shared/notifications/broadcast'
import type { BroadcastStatistics } from '#shared/statistics/entities'
import { HOUR } from '#shared/time/clock'

/** The share read after 0, 1, 2… hours, as far as the hour that is running. */
export function readCurveOf({ curve, received, publishedAt }: BroadcastStatistics, now: number) {
  const hours = Math.max(1, Math.ceil((now - (publishedAt ?? now)) / HOUR))
  return received > 0 ? [0, ...curve.slice(0, hours).map((read) => read / received)] : []
}

/** Whether it is a draft, or sent but not yet shown to anyone. */
export function isAhead(broadcast: Visibility, now: number): boolean {
  return ['draft', 'sending', 'scheduled'].includes(stateOf(broadcast, now))
}
