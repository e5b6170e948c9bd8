import { join } from 'node:path'
import { z } from 'zod'
import type { Account } from '#shared/accounts/bridge'
import { refusal } from '#shared/problems/problem'
import type { Clock } from '#shared/time/clock'
import { openCache } from './cache/cache'
import type { Touch } from './changes'
import { contactSearchIndex } from './contacts/search-index'
import { createAudienceIndex } from './notifications/audience/audience-index'
import { openOutbox, type Outbox } from './outbox/outbox'
import { createIndexer } from './search/indexer'
import { isDamage, isUnreadable, removeDatabase } from './storage/database'
import { createEngine } from './sync/engine'
import { createReplica } from './sync/replica'
import { startScheduler, type Scheduler } from './sync/scheduler'
import { requestAs, type Access } from './sync/server-link'
import { ticketSearchIndex } from './tickets/search-index'

export interface WorkspaceOptions {
  readonly directory: string
  readonly account: Account
  readonly access: Access
  readonly clock: Clock
  readonly touch: Touch
  readonly onBug: (error: unknown) => void
  /** False leaves it to the caller to say when to sync, which makes a test's story exact. */
  readonly autoSync: boolean
}

export function removeCache(directory: string): void {
  removeDatabase(join(directory, 'cache.db'))
}

/** Leaves only unsent work in a workspace that is closed. */
export function removeCustomerData(directory: string, clock: Clock): void {
  removeCache(directory)
  let outbox: Outbox | undefined
  try {
    outbox = openOutbox(join(directory, 'outbox.db'), clock, () => undefined)
    outbox.forgetSent()
  } catch (error) {
    // It may hold someone's only copy, and must not stop them from signing out.
    if (!isUnreadable(error)) throw error
  } finally {
    outbox?.close()
  }
}

function openReplica({ directory, account, touch }: WorkspaceOptions, outbox: Outbox) {
  const { id, name } = account.user
  const cache = openCache(join(directory, 'cache.db'), touch)
  try {
    const replica = createReplica(cache, outbox, {
      companyId: account.company.id,
      actor: { type: 'member', id, name },
    })
    // The console may have stopped between a commit of the outbox and one of the cache.
    replica.rebase()
    return { cache, replica }
  } catch (error) {
    cache.db.close()
    throw error
  }
}

function openSoundReplica(options: WorkspaceOptions, outbox: Outbox) {
  try {
    return openReplica(options, outbox)
  } catch (error) {
    if (!isDamage(error)) throw error
    removeCache(options.directory)
    return openReplica(options, outbox)
  }
}

function openFiles(options: WorkspaceOptions) {
  const outbox = openOutbox(join(options.directory, 'outbox.db'), options.clock, options.touch)
  try {
    return { outbox, ...openSoundReplica(options, outbox) }
  } catch (error) {
    outbox.close()
    throw error
  }
}

/** One user's outbox, cache and sync for one company. It begins paused. */
export function openWorkspace(options: WorkspaceOptions) {
  const { account, access, clock, touch, onBug, autoSync } = options
  const { outbox, cache, replica } = openFiles(options)
  const indexers = {
    tickets: createIndexer(cache, ticketSearchIndex(cache), touch, onBug),
    contacts: createIndexer(cache, contactSearchIndex(cache), touch, onBug),
  }
  let scheduler: Scheduler | undefined

  function onProgress(): void {
    touch('sync')
    for (const indexer of Object.values(indexers)) indexer.continueInBackground()
  }
  const engine = createEngine({ cache, outbox, replica, clock, onProgress, onBug })
  engine.enter('paused')
  const sync = async () => scheduler?.sync()

  return {
    account,
    clock,
    onBug,
    outbox,
    cache,
    replica,
    indexers,
    audiences: createAudienceIndex(cache, touch),
    syncState: engine.state,

    /** Drops whatever is in flight, and starts afresh unless it is to stay paused. */
    reconnect({ paused }: { paused: boolean }): void {
      scheduler?.stop()
      scheduler = paused ? undefined : startScheduler(engine, access, autoSync)
      if (paused) engine.enter('paused')
    },
    /** For the little that only the server knows. "Work offline" holds for this too. */
    async askServer<Answer>(schema: z.ZodType<Answer>, path: string, params: object = {}) {
      if (!scheduler) throw refusal('needs-connection')
      return requestAs(access, schema, path, { params })
    },
    /** For a change that only the server can make. Its rows are in the cache when this returns. */
    async tellServer(method: 'POST' | 'DELETE', path: string, data?: object): Promise<void> {
      if (!scheduler) throw refusal('needs-connection')
      await requestAs(access, z.unknown(), path, { method, data })
      await sync()
    },
    sync,
    syncSoon(): void {
      if (autoSync) void scheduler?.sync()
    },

    close(): void {
      scheduler?.stop()
      for (const indexer of Object.values(indexers)) indexer.stop()
      try {
        cache.erasure.finish()
      } catch (error) {
        // It stays due, and the files must close in any case.
        onBug(error)
      }
      cache.db.close()
      outbox.close()
    },
  }
}

export type Workspace = ReturnType<typeof openWorkspace>
