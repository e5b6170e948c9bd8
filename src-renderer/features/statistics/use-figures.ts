import { lengthOf } from '#shared/statistics/range'
import { SECOND } from '#shared/time/clock'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useStatisticsRoute } from './use-statistics-route'

export interface Figure {
  readonly label: string
  readonly value: string
  readonly note: string
}

export const shareOf = (part: number, whole: number) => (whole > 0 ? part / whole : null)

const signed = (change: number, size: string) => (change < 0 ? `−${size}` : `+${size}`)

/** Words for figures, and for how they differ from the range before. Null is "not known". */
export function useFigures() {
  const t = useText()
  const formats = useFormats()
  const { range } = useStatisticsRoute()

  const percent = (share: number | null) =>
    share === null ? t('statistics.noValue') : formats.value.percent(share)
  const duration = (length: number | null) =>
    length === null ? t('statistics.noValue') : formats.value.duration(length)

  function countNote(now: number, before: number): string {
    if (now === before) return t('statistics.change.none')
    if (before === 0) return t('statistics.change.unknown')
    const share = Math.abs(now - before) / before
    const size = share < 0.01 ? percent(share) : formats.value.wholePercent(share)
    const params = { change: signed(now - before, size), count: lengthOf(range.value) }
    return t('statistics.change.relative', params)
  }

  function shareNote(now: number | null, before: number | null): string {
    if (now === null || before === null) return t('statistics.change.unknown')
    const points = Math.round(1000 * (now - before)) / 10
    if (points === 0) return t('statistics.change.none')
    const change = signed(points, formats.value.decimal(Math.abs(points)))
    return t('statistics.change.points', { change })
  }

  function durationNote(now: number | null, before: number | null): string {
    if (now === null || before === null) return t('statistics.change.unknown')
    const size = Math.abs(now - before)
    if (size < SECOND) return t('statistics.change.none')
    return t(`statistics.change.${now < before ? 'faster' : 'slower'}`, {
      duration: duration(size),
    })
  }

  return {
    percent,
    duration,
    ofCount: (label: string, now: number, before: number): Figure => ({
      label,
      value: formats.value.number(now),
      note: countNote(now, before),
    }),
    ofShare: (label: string, now: number | null, before: number | null): Figure => ({
      label,
      value: percent(now),
      note: shareNote(now, before),
    }),
    ofDuration: (label: string, now: number | null, before: number | null): Figure => ({
      label,
      value: duration(now),
      note: durationNote(now, before),
    }),
    ofBacklog: (label: string, now: number, before: number): Figure => {
      const change = signed(now - before, formats.value.number(Math.abs(now - before)))
      const note = t(`statistics.change.${now === before ? 'none' : 'backlog'}`, { change })
      return { label, value: formats.value.number(now), note }
    },
  }
}
