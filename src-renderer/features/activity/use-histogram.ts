import { shallowRef, watch } from 'vue'
import { barsOf } from '#shared/activity/plan'
import { isoTime } from '#shared/api/fields'
import { DAY, HOUR, MINUTE } from '#shared/time/clock'
import type { ActivityFilter, Range } from './use-activity-filter'
import type { LogSource } from './use-log-source'

const BARS = 72
const STEPS = [MINUTE, 5 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 12 * HOUR, DAY, 7 * DAY]

export interface Bar extends Range {
  readonly count: number
  readonly failures: number
}

/** Bars that begin at round local times, and so stay in place as time passes. */
function roundBars(length: number, now: number) {
  const step = STEPS.find((one) => length / one <= BARS) ?? length
  const offset = new Date(now).getTimezoneOffset() * MINUTE
  const to = (Math.floor((now - offset) / step) + 1) * step + offset
  const bars = Math.ceil((to - now + length) / step)
  return { from: to - bars * step, to, bars }
}

/** It follows the list, which says so if the log cannot be read. */
export function useHistogram(filter: ActivityFilter, source: LogSource) {
  const histogram = shallowRef<{ bars: readonly Bar[]; ignoresSearch: boolean }>()
  let latest = 0

  async function load(): Promise<void> {
    const turn = ++latest
    const cut = filter.custom
      ? { ...filter.custom, bars: 60 }
      : roundBars(filter.chosen.hours * HOUR, Date.now())
    const query = { ...filter.query, from: isoTime(cut.from), to: isoTime(cut.to), bars: cut.bars }
    const answer = await source.histogram(query).catch(() => undefined)
    if (turn !== latest) return
    const ranges = barsOf(cut)
    histogram.value = answer && {
      bars: ranges.map((range, index) => ({
        ...range,
        count: 0,
        failures: 0,
        ...answer.bars[index],
      })),
      ignoresSearch: answer.ignores_search,
    }
  }

  watch(() => [source.key, source.revision], load, { immediate: true })
  return histogram
}
