import { createTranslator } from '#shared/i18n/translate'
import type { Location } from '#shared/origin/location'
import { deviceInWords, locationInWords } from '#shared/origin/words'
import { describeDevice } from '../origin/device'
import type { Burst, Source } from './burst'

export type LocatedSource = Source & { readonly location: Location }

/** A mailbox and a chat may have several readers, so an alert has no one reader's language. */
export const ALERT_LANGUAGE = 'en'

const t = createTranslator(ALERT_LANGUAGE)
const times = new Intl.DateTimeFormat(ALERT_LANGUAGE, {
  dateStyle: 'medium',
  timeStyle: 'long',
  hourCycle: 'h23',
  timeZone: 'UTC',
})

function describeSource({ result, count, address, location, userAgent }: LocatedSource): string {
  return [
    t('alerts.result', { result: t(`alerts.results.${result}`), count }),
    t('alerts.address', { address }),
    t('alerts.location', { location: locationInWords(t, location, ALERT_LANGUAGE) }),
    t('alerts.device', { device: deviceInWords(t, describeDevice(userAgent)) }),
  ].join('\n')
}

function subjectOf({ operator: { email }, attempts, successes }: Burst): string {
  if (attempts === 1) return t(successes ? 'alerts.signedIn' : 'alerts.failed', { email })
  return t('alerts.summary', { email, attempts, successes })
}

export function writeAlert(burst: Burst, sources: readonly LocatedSource[], server: string) {
  const untold = sources.reduce((rest, { count }) => rest - count, burst.attempts)
  const time = times.formatRange(burst.firstAt, burst.lastAt)
  const paragraphs = [
    [t('alerts.server', { server }), t('alerts.time', { time })].join('\n'),
    ...sources.map(describeSource),
    untold > 0 && t('alerts.more', { count: untold }),
    burst.successes > 0 && t('alerts.advice'),
  ]
  return { subject: subjectOf(burst), text: paragraphs.filter(Boolean).join('\n\n') }
}
