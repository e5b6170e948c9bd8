import { DAY, HOUR, MINUTE, SECOND } from '#shared/time/clock'
import { zoneName } from './zone-name'

function isSameDay(a: number, b: number): boolean {
  return new Date(a).toDateString() === new Date(b).toDateString()
}

function displayName(names: Intl.DisplayNames, code: string): string {
  try {
    return names.of(code) ?? code
  } catch {
    // Intl throws on a malformed code, which is then the best name that there is.
    return code
  }
}

/** Numbers, times and names as a locale writes them. */
export function createFormats(locale: string, now: () => number) {
  const dates = (options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options)
  const units = (unit: string) =>
    new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'narrow' })
  const numbers = new Intl.NumberFormat(locale)
  const percents = new Intl.NumberFormat(locale, { style: 'percent', minimumFractionDigits: 1 })
  const [minutes, hours, days] = [units('minute'), units('hour'), units('day')]
  const seconds = units('second')
  const decimals = new Intl.NumberFormat(locale, {
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  })
  const wholePercents = new Intl.NumberFormat(locale, { style: 'percent' })
  const time = dates({ timeStyle: 'short' })
  const exactTime = dates({ timeStyle: 'medium' })
  const weekday = dates({ weekday: 'short' })
  const full = dates({ dateStyle: 'full', timeStyle: 'short' })
  const dayOfYear = dates({ day: 'numeric', month: 'short' })
  const date = dates({ dateStyle: 'medium' })
  const regions = new Intl.DisplayNames(locale, { type: 'region' })
  const languages = new Intl.DisplayNames(locale, { type: 'language' })

  function day(at: number): string {
    const isThisYear = new Date(at).getFullYear() === new Date(now()).getFullYear()
    return (isThisYear ? dayOfYear : date).format(at)
  }

  /** "45s", "12m", "3h 20m", "2d 4h". */
  function duration(length: number): string {
    const inSeconds = Math.round(length / SECOND)
    if (inSeconds < 60) return seconds.format(inSeconds)
    const inMinutes = Math.round(length / MINUTE)
    if (inMinutes < 60) return minutes.format(inMinutes)
    const [whole, part, count, base] =
      inMinutes < DAY / MINUTE
        ? [hours, minutes, inMinutes, 60]
        : [days, hours, Math.round(length / HOUR), 24]
    const start = whole.format(Math.floor(count / base))
    return count % base === 0 ? start : `${start} ${part.format(count % base)}`
  }

  return {
    day,
    duration,
    hours: (count: number) => hours.format(count),
    decimal: (value: number) => decimals.format(value),
    wholePercent: (share: number) => wholePercents.format(share),
    /** Whatever reads this is drawn again as time passes. */
    now,
    /** 0.614 is "61.4%". */
    percent: (share: number) => percents.format(share),
    /** For a day without a time, such as "1990-05-17". */
    calendarDay: (text: string) => date.format(new Date(`${text}T12:00`)),
    /** The same without the year, if it is this one. */
    shortDay: (text: string) => day(new Date(`${text}T12:00`).getTime()),
    number: (value: number) => numbers.format(value),
    /** With the zone's name, for a time that was entered in that zone. */
    inZone: (at: number, timeZone: string) =>
      `${dates({ dateStyle: 'medium', timeStyle: 'short', timeZone }).format(at)} (${zoneName(timeZone)})`,
    full: (at: number) => full.format(at),
    timeWithSeconds: (at: number) => exactTime.format(at),
    weekdayAndTime: (at: number) => `${weekday.format(at)} ${time.format(at)}`,
    moment: (at: number) =>
      isSameDay(at, now()) ? time.format(at) : `${day(at)}, ${time.format(at)}`,
    /** "12m", "3h", "5d", and then the date. */
    age(at: number): string {
      const age = Math.max(MINUTE, now() - at)
      if (age < HOUR) return minutes.format(Math.floor(age / MINUTE))
      if (age < DAY) return hours.format(Math.floor(age / HOUR))
      return age < 14 * DAY ? days.format(Math.floor(age / DAY)) : day(at)
    },
    country: (code: string) => displayName(regions, code),
    language: (tag: string) => displayName(languages, tag),
  }
}

export type Formats = ReturnType<typeof createFormats>
