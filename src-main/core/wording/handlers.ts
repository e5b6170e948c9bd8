import { DEFAULT_LANGUAGE } from '#shared/i18n/choose-language'
import type { wordingQueries } from '#shared/wording/bridge'
import { phrasesOfNotice } from '#shared/wording/own-notice'
import type { QueryHandlers } from '../handlers'
import { listEntries } from './list-entries'

export const wordingQueryHandlers: QueryHandlers<typeof wordingQueries> = {
  'wording.list': {
    reads: ['phrase', 'company'],
    run({ session }, filter) {
      const { rows } = session.workspace().cache
      const home = rows.select('company')[0]?.defaultLocale ?? DEFAULT_LANGUAGE
      return listEntries(rows.select('phrase'), home, filter)
    },
  },
  'wording.hasNotice': {
    reads: ['phrase'],
    run({ session }, { name }) {
      const { rows } = session.workspace().cache
      return phrasesOfNotice(rows.select('phrase'), name).titles.length > 0
    },
  },
}
