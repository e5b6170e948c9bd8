import type { syncCommands, syncQueries } from '#shared/sync/bridge'
import type { CommandHandlers, QueryHandlers } from '../handlers'
import { isPending } from '../outbox/entry'

export const syncQueryHandlers: QueryHandlers<typeof syncQueries> = {
  'sync.status': {
    reads: ['sync', 'outbox', 'drafts'],
    run({ session }) {
      const { syncState, deprecation, outbox, cache } = session.workspace()
      const pending = outbox.entries().filter(isPending).length
      return {
        ...syncState(),
        deprecation: deprecation(),
        pending,
        stuck: outbox.entries().length - pending,
        drafts: outbox.drafts.count(),
        download: cache.cursors.download(),
        lastSyncedAt: cache.lastSyncedAt.get(),
      }
    },
  },
}

export const syncCommandHandlers: CommandHandlers<typeof syncCommands> = {
  /** After a sleep or a change of network, open connections may be dead without knowing it. */
  async 'sync.now'({ session }) {
    if (!session.account()) return
    session.reconnect()
    await session.workspace().sync()
  },
  'sync.rebuildCache': ({ session }) => session.rebuildCache(),
}
