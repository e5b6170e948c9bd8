import { z } from 'zod'
import { presenceSchema, type Presence, type Report } from '#shared/presence/presence'
import { Refusal } from '#shared/problems/problem'
import type { Touch } from '../changes'

/** Who is on which ticket, as the event stream last said. None of it is stored. */
export function createPresence(send: (report: Report) => Promise<unknown>, touch: Touch) {
  let present: readonly Presence[] = []
  /** The latest report about each ticket that has yet to go out. */
  const waiting = new Map<string, Report>()
  let sending: Promise<unknown> = Promise.resolve()

  async function sendLatest(ticketId: string): Promise<void> {
    const report = waiting.get(ticketId)
    waiting.delete(ticketId)
    try {
      if (report) await send(report)
    } catch (error) {
      // Sync says why the server is out of reach, and what it last heard expires by itself.
      if (!(error instanceof Refusal)) throw error
    }
  }

  return {
    list: () => present,
    /** Takes the data of a `presence` event, or null when the stream has ended. */
    hear: (data: string | null): void => {
      if (data === null && present.length === 0) return
      present = data === null ? [] : z.array(presenceSchema).parse(JSON.parse(data))
      touch('presence')
    },
    /** One at a time, so that leaving a ticket cannot overtake opening it. */
    report(report: Report): Promise<void> {
      waiting.set(report.ticketId, report)
      const sent = sending.then(() => sendLatest(report.ticketId))
      sending = Promise.allSettled([sent])
      return sent
    },
  }
}
