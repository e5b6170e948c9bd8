import {
  CalendarDate,
  fromAbsolute,
  parseDate,
  parseDateTime,
  toCalendarDate,
  toCalendarDateTime,
} from '@internationalized/date'
import { z } from 'zod'

function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name })
    // Only newer runtimes take an offset such as +01:00, and every console must take the same.
    return /^[a-z]/i.test(name)
  } catch {
    // Intl has no other way to say that it does not know a zone.
    return false
  }
}

/** An IANA name, such as Europe/Berlin. */
export const timeZoneField = z.string().trim().max(64).refine(isTimeZone, 'invalid-time-zone')

export function systemTimeZone(): string {
  return timeZoneField.catch('UTC').parse(new Intl.DateTimeFormat().resolvedOptions().timeZone)
}

/** The day that it is in the zone at that time. As text it is "2026-03-28". */
export function dayAt(time: number, timeZone: string): CalendarDate {
  return toCalendarDate(fromAbsolute(time, timeZone))
}

export function startOfDay(day: CalendarDate | string, timeZone: string): number {
  return (day instanceof CalendarDate ? day : parseDate(day)).toDate(timeZone).getTime()
}

/** What the zone's clocks show, as "2026-03-28T09:00". */
export function wallClockAt(time: number, timeZone: string): string {
  return toCalendarDateTime(fromAbsolute(time, timeZone)).toString().slice(0, 16)
}

/** A time that the change to summer time skips moves on an hour; one that repeats is the first. */
export function timeOfWallClock(wallClock: string, timeZone: string): number {
  return parseDateTime(wallClock).toDate(timeZone, 'compatible').getTime()
}
