import type { Translate } from '#shared/i18n/catalog'
import type { UserDetail } from '#shared/operator/endpoints'
import type { Formats } from '../../../i18n/formats'

/** Those that are known. */
export function factsOf(t: Translate, formats: Formats, user: UserDetail) {
  const { email, phone, country, locale, last_seen_at: seenAt } = user
  return [
    { name: t('operator.users.email'), value: email },
    { name: t('operator.users.phone'), value: phone },
    { name: t('operator.users.country'), value: country && formats.country(country) },
    { name: t('operator.users.language'), value: locale && formats.language(locale) },
    {
      name: t('operator.users.lastSeen'),
      value: seenAt ? formats.moment(Date.parse(seenAt)) : t('operator.users.never'),
    },
    { name: t('operator.users.joined'), value: formats.day(Date.parse(user.created_at)) },
  ].flatMap(({ name, value }) => (value ? { name, value } : []))
}
