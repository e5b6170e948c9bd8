import { getDayOfWeek } from '@internationalized/date'
import { z } from 'zod'
import { refusal } from '../problems/problem'
import { moment } from '../text/fields'
import { HOUR, MINUTE } from '../time/clock'
import { dayAt, timeOfWallClock } from '../time/zones'

const MORNING = '09:00'
const AFTERNOON = '15:00'

/** The times on offer, earliest first. Days are counted on the zone's calendar, not in hours. */
export function snoozePresets(now: number, timeZone: string) {
  const today = dayAt(now, timeZone)
  const at = (days: number, time: string) =>
    timeOfWallClock(`${today.add({ days }).toString()}T${time}`, timeZone)
  const inAnHour = Math.ceil((now + HOUR) / MINUTE) * MINUTE
  const daysToMonday = 7 - getDayOfWeek(today, 'en', 'mon')
  const presets = [
    { name: 'hour', until: inAnHour },
    { name: 'afternoon', until: at(0, AFTERNOON) },
    { name: 'tomorrow', until: at(1, MORNING) },
    // On a Sunday, "tomorrow" is that Monday already.
    { name: 'nextWeek', until: at(daysToMonday === 1 ? 8 : daysToMonday, MORNING) },
  ] as const
  return presets.filter(({ name, until }) => name === 'hour' || until > inAnHour)
}

/** A time that someone entered, as "2026-03-28T09:00". */
export function snoozeTimeOf(wallClock: string, now: number, timeZone: string): number {
  const isWhole = z.iso.datetime({ local: true }).safeParse(wallClock).success
  const { data: until } = moment.safeParse(isWhole && timeOfWallClock(wallClock, timeZone))
  if (until === undefined || until <= now) throw refusal('not-in-future', { field: 'until' })
  return until
}
