import type { Ticket } from '#shared/tickets/ticket'
import { DAY } from '#shared/time/clock'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'

export function useSnoozeWords() {
  const t = useText()
  const formats = useFormats()

  /** "15:00", "Mon 09:00", and from a week on the date. */
  function when(time: number): string {
    const { now, moment, weekdayAndTime } = formats.value
    const isToday = new Date(time).toDateString() === new Date(now()).toDateString()
    return isToday || time - now() > 6 * DAY ? moment(time) : weekdayAndTime(time)
  }

  return {
    when,
    sentence: (until: Ticket['snoozedUntil']) =>
      until === null
        ? t('views.snooze.untilReply')
        : t('views.snooze.until', { time: when(until) }),
    mark: (until: Ticket['snoozedUntil']) =>
      until === null ? t('views.snooze.markReply') : t('views.snooze.mark', { time: when(until) }),
  }
}
