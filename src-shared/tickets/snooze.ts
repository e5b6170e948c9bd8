import { AWAKE, type Ticket } from './ticket'

type Snooze = Pick<Ticket, keyof typeof AWAKE>

/** What a timeline entry says of a snooze that has no time. */
export const UNTIL_REPLY = 'reply'

/** The time until which the ticket is out of the working views. Zero if it is not snoozed. */
export function wakeKey({ snoozed, snoozedUntil }: Snooze): number {
  return snoozed ? (snoozedUntil ?? Number.MAX_SAFE_INTEGER) : 0
}

export function isDue(ticket: Snooze, now: number): boolean {
  return ticket.snoozed && wakeKey(ticket) <= now
}

/** A snooze is over at its time, whether or not the server has said so yet. */
export function asOf(now: number, ticket: Ticket): Ticket {
  return isDue(ticket, now) ? { ...ticket, ...AWAKE } : ticket
}
