import type { presenceCommands, presenceQueries } from '#shared/presence/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'

export const presenceQueryHandlers: QueryHandlers<typeof presenceQueries> = {
  'presence.list': {
    reads: ['presence'],
    run({ session }) {
      const { presence, account } = session.workspace()
      return presence.list().filter(({ userId }) => userId !== account.user.id)
    },
  },
}

export const presenceCommandHandlers: CommandHandlers<typeof presenceCommands> = {
  'presence.report': ({ session }, report) => session.workspace().presence.report(report),
}
