import { DAY } from '#shared/time/clock'
import { dayAt, startOfDay } from '#shared/time/zones'

/** Gives the day, "2026-03-28", on which a time falls. */
export type Calendar = (time: number) => string

/** `dayAt` is too slow for a million times, so this asks it once for each day that it meets. */
export function calendarOf(timeZone: string): Calendar {
  const known = new Map<number, { day: string; end: number }[]>()

  function daysFrom(start: number) {
    const first = dayAt(start, timeZone)
    // Twenty-four hours can touch three days, if the middle one is short.
    return [0, 1, 2].map((days) => ({
      day: first.add({ days }).toString(),
      end: startOfDay(first.add({ days: days + 1 }), timeZone),
    }))
  }

  return (time) => {
    const utcDay = Math.floor(time / DAY)
    const days = known.get(utcDay) ?? daysFrom(utcDay * DAY)
    known.set(utcDay, days)
    return days.find(({ end }) => time < end)?.day ?? dayAt(time, timeZone).toString()
  }
}
