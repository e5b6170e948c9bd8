import { SECOND, type Clock } from '#shared/time/clock'
import type { Touch } from '../changes'
import type { ReadableDatabase } from '../storage/database'

/**
 * Lists compare each snooze with the clock, so waking takes no write: only that they are asked
 * again. This polls, because a timer set for the moment would stand still while the computer sleeps.
 */
export function startSnoozeAlarm(
  db: ReadableDatabase,
  { clock, touch, onBug }: { clock: Clock; touch: Touch; onBug: (error: unknown) => void },
): () => void {
  const anyBetween = db.prepare(`
    select 1 from ticket_list indexed by ticket_list_wake
    where wake_key > 0 and wake_key > min(:then, :now) and wake_key <= max(:then, :now)`)
  let then = clock()

  const timer = setInterval(() => {
    const now = clock()
    try {
      if (anyBetween.get({ then, now })) touch('ticket')
    } catch (error) {
      clearInterval(timer)
      onBug(error)
    }
    then = now
  }, SECOND)
  return () => clearInterval(timer)
}
