import { NUMBER_LIMIT } from '#shared/tickets/ticket'

/** New tickets count on from the highest number, so one near the limit would leave them none. */
const ROOM_FOR_NEW_TICKETS = 100_000_000

/** The number that a source's id stands for, if a ticket here can have it. */
export function oldNumber(sourceId = ''): number | null {
  // Tools that take a column with gaps for decimals write 12 as 12.0.
  const number = Number(/^#?(\d+)(\.0+)?$/.exec(sourceId)?.[1])
  return number >= 1 && number <= NUMBER_LIMIT - ROOM_FOR_NEW_TICKETS ? number : null
}
