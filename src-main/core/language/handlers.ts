import type { languageCommands, languageQueries } from '#shared/i18n/bridge'
import { languageEndpoints } from '#shared/i18n/endpoints'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const languageQueryHandlers: QueryHandlers<typeof languageQueries> = {
  'language.wishes': {
    reads: ['language'],
    run: ({ session, profile }) => ({
      saved: profile.unsentLanguage.get() ?? session.account()?.user.locale,
      device: profile.deviceLanguage.get(),
      ofCountry: profile.countryLanguage.get(),
    }),
  },
}

export const languageCommandHandlers: CommandHandlers<typeof languageCommands> = {
  'language.choose'({ session, profile, touch }, { locale }) {
    profile.deviceLanguage.set(locale)
    if (session.account()) {
      profile.unsentLanguage.set(locale)
      void session.refreshStanding()
    }
    touch('language')
  },

  async 'language.locate'({ session, profile, touch }) {
    const { output, path } = languageEndpoints['language.ofCountry']
    const { language } = await session.platform().askServer(output, path)
    if (language === null) return
    profile.countryLanguage.set(language)
    touch('language')
  },
}
