import type { Translate } from '#shared/i18n/catalog'
import { enumLabel } from '#shared/i18n/enums'
import { AGES, type Audience } from '#shared/notifications/audience'
import type { Formats } from '../../../../i18n/formats'

const NAMED = 4

/** "Germany, Poland · Seen in the last 30 days · plan: pro" */
export function describeAudience(t: Translate, formats: Formats, audience: Audience): string {
  const { minAge, maxAge, registered, activity, segments } = audience
  const some = (names: readonly string[]) =>
    names.length > NAMED
      ? `${names.slice(0, NAMED).join(', ')} ${t('app.picker.more', { count: names.length - NAMED })}`
      : names.join(', ')
  const links = [...Map.groupBy(segments, ({ segment }) => segment)].map(
    ([segment, group]) => `${segment}: ${some(group.map(({ value }) => value))}`,
  )
  const parts = [
    some(audience.countries.map(formats.country)),
    some(audience.languages.map(formats.language)),
    some(audience.sexes.map((sex) => enumLabel(t, 'sex', sex))),
    (minAge ?? maxAge) &&
      t('broadcasts.audience.aged', { from: minAge ?? AGES.youngest, to: maxAge ?? AGES.oldest }),
    registered && t(`broadcasts.audience.registered.${registered}`),
    activity && t(`broadcasts.audience.activity.${activity}`),
    ...(['emailVerified', 'phoneVerified'] as const).map(
      (name) =>
        audience[name] !== null &&
        t(`broadcasts.audience.${name}.${audience[name] ? 'yes' : 'no'}`),
    ),
    links.join(audience.segmentMatch === 'any' ? ` ${t('broadcasts.audience.or')} ` : ' · '),
  ]
  return parts.filter(Boolean).join(' · ') || t('broadcasts.audience.everyone')
}
