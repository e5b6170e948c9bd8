import type { ShownEntry } from '#shared/activity/shown-entry'
import { actorInWords, detailsOf } from '#shared/activity/wording'
import type { Translate } from '#shared/i18n/catalog'
import { deviceInWords } from '#shared/origin/words'
import { MINUTE } from '#shared/time/clock'
import type { Formats } from '../../i18n/formats'

export function placeInWords(t: Translate, formats: Formats, { location }: ShownEntry): string {
  if (!location) return ''
  const { kind, country, city } = location
  if (kind === 'pending') return t('activity.pane.locating')
  if (kind !== 'place') return t(`diagnostics.location.${kind}`)
  return [city, country && formats.country(country)].filter(Boolean).join(', ')
}

/** When a change was made, if it waited in an outbox for longer than a push takes. */
export function madeOfflineAt({ made_at: made, created_at: arrived }: ShownEntry) {
  return made && Date.parse(arrived) - Date.parse(made) > MINUTE ? Date.parse(made) : undefined
}

function given(facts: readonly (readonly [name: string, value: string | null | undefined])[]) {
  return facts.flatMap(([name, value]) => (value ? [{ name, value }] : []))
}

export function sectionsOf(t: Translate, formats: Formats, entry: ShownEntry) {
  const { actor, company, device, method, route } = entry
  const made = madeOfflineAt(entry)
  const when = given([
    [t('activity.pane.made'), made === undefined ? null : formats.full(made)],
    [t(`activity.pane.${made ? 'arrived' : 'time'}`), formats.full(Date.parse(entry.created_at))],
  ])
  const who = given([
    [t('activity.pane.name'), actorInWords(t, entry)],
    [t('activity.pane.email'), actor.email],
    [t('activity.pane.company'), company.name],
  ])
  const where = given([
    [t('activity.pane.location'), placeInWords(t, formats, entry)],
    [t('activity.pane.address'), entry.address],
    [t('activity.pane.device'), device && deviceInWords(t, device)],
  ])
  const request = given([
    [t('activity.pane.event'), entry.event],
    [t('activity.pane.code'), entry.code],
    [t('activity.pane.route'), route && [method, route].join(' ')],
    [t('activity.pane.url'), entry.url === route ? null : entry.url],
    [t('activity.pane.userAgent'), entry.user_agent],
    [t('activity.pane.requestId'), entry.request_id],
  ])
  return [
    {
      title: t('activity.pane.what'),
      facts: detailsOf(t, entry, (iso) => formats.moment(Date.parse(iso))),
    },
    { title: t('activity.pane.when'), facts: when },
    { title: t('activity.pane.who'), facts: who },
    { title: t('activity.pane.where'), facts: where },
    { title: t('activity.pane.request'), facts: request },
  ]
}
