import { contactSchema } from '#shared/contacts/contact'
import { languageOf } from '#shared/i18n/locales'
import { isDefined, type Segment } from '#shared/segments/segment'
import { CURVE_HOURS, type Slice } from '#shared/statistics/entities'
import { medianOfSorted, sampleOfSorted } from '#shared/statistics/median'
import { HOUR } from '#shared/time/clock'
import type { Calendar } from './calendar'

const TIMES_KEPT = 500
const VALUES_PER_SEGMENT = 50

export interface Receipt {
  readonly contactNumber: number
  readonly receivedAt: number
  readonly readAt: number | null
  readonly locale: string | null
  readonly country: string | null
  /** The contact's segment values as stored, in JSON. */
  readonly segments: string
  readonly muted: number
}

type Split = Map<string | null, Slice>

function addTo(split: Split, value: string | null, received: number, read: number): void {
  const slice = split.get(value) ?? { value, received: 0, read: 0 }
  slice.received += received
  slice.read += read
  split.set(value, slice)
}

function largestFirst(split: Split): Slice[] {
  return [...split.values()].sort(
    (a, b) => b.received - a.received || (a.value ?? '').localeCompare(b.value ?? ''),
  )
}

function bySegment(combinations: Split, segments: readonly Segment[]) {
  const splits = new Map<string, Split>()
  for (const { value: stored, received, read } of combinations.values()) {
    for (const link of contactSchema.shape.segments.parse(JSON.parse(stored ?? '[]'))) {
      if (!isDefined(segments, link)) continue
      const split = splits.get(link.segment) ?? new Map<string | null, Slice>()
      addTo(split, link.value, received, read)
      splits.set(link.segment, split)
    }
  }
  return [...splits]
    .map(([segment, split]) => ({
      segment,
      slices: largestFirst(split).slice(0, VALUES_PER_SEGMENT),
    }))
    .sort((a, b) => a.segment.localeCompare(b.segment))
}

function curveOf(sortedTimes: Float64Array): number[] {
  let within = 0
  return Array.from({ length: CURVE_HOURS }, (_, hour) => {
    while ((sortedTimes[within] ?? Infinity) <= (hour + 1) * HOUR) within++
    return within
  })
}

/** Adds up the receipts of one broadcast. */
export function createReceiptTally(publishedAt: number | null, dayOf: Calendar) {
  const languages: Split = new Map()
  const countries: Split = new Map()
  const combinations: Split = new Map()
  const readsByDay = new Map<string, number>()
  const times: number[] = []
  const totals = { received: 0, muted: 0 }

  return {
    add({ receivedAt, readAt, locale, country, segments, muted }: Receipt): void {
      const read = Number(readAt !== null)
      totals.received++
      totals.muted += muted
      addTo(languages, locale && languageOf(locale), 1, read)
      addTo(countries, country, 1, read)
      addTo(combinations, segments, 1, read)
      if (readAt === null) return
      times.push(Math.max(0, readAt - Math.max(receivedAt, publishedAt ?? 0)))
      const day = dayOf(readAt)
      readsByDay.set(day, (readsByDay.get(day) ?? 0) + 1)
    },

    figures(segments: readonly Segment[]) {
      const sorted = Float64Array.from(times).sort()
      return {
        ...totals,
        read: sorted.length,
        medianTimeToRead: medianOfSorted(sorted),
        timesToRead: sampleOfSorted(sorted, TIMES_KEPT),
        curve: curveOf(sorted),
        readsByDay: [...readsByDay]
          .map(([day, reads]) => ({ day, reads }))
          .sort((a, b) => a.day.localeCompare(b.day)),
        languages: largestFirst(languages),
        countries: largestFirst(countries),
        segments: bySegment(combinations, segments),
      }
    },
  }
}
