import { join } from 'node:path'
import { z } from 'zod'
import type { Account } from '#shared/accounts/bridge'
import { refusal } from '#shared/problems/problem'
import type { Clock } from '#shared/time/clock'
import { dropOldActivity } from './activity/age-out'
import { createUploads } from './attachments/uploads'
import { openCache } from './cache/cache'
import { expireSetAside, removeSetAside, setAside } from './cache/set-aside'
import type { Touch } from './changes'
import { grantedIn } from './companies/granted'
import { contactSearchIndex } from './contacts/search-index'
import { createAudienceIndex } from './notifications/audience/audience-index'
import { openOutbox, type Outbox } from './outbox/outbox'
import { createPresence } from './presence/presence'
import { createQuietChanges } from './quiet-changes'
import { createIndexer } from './search/indexer'
import { isDamage, isUnreadable, removeDatabase } from './storage/database'
import { createDeprecations } from './sync/deprecations'
import { createEngine } from './sync/engine'
import { createReplica } from './sync/replica'
import { startScheduler, type Scheduler } from './sync/scheduler'
import { requestAs, type Access, type RequestConfig } from './sync/server-link'
import { ticketSearchIndex } from './tickets/search-index'
import { startSnoozeAlarm } from './tickets/snooze-alarm'

/** In milliseconds. A push begins with a write to the disk, which the change's paint need not await. */
const SHOW_FIRST = 20

export interface WorkspaceOptions {
  readonly directory: string
  /** It changes while the workspace is open. */
  readonly account: () => Account
  readonly companyId: string
  readonly access: Access
  readonly clock: Clock
  readonly touch: Touch
  readonly onBug: (error: unknown) => void
  readonly afterRound: (companyId: string) => Promise<void>
  /** False leaves it to the caller to say when to sync, which makes a test's story exact. */
  readonly autoSync: boolean
}

const cacheIn = (directory: string) => join(directory, 'cache.db')

export function removeCache(directory: string): void {
  removeDatabase(cacheIn(directory))
  removeSetAside(cacheIn(directory))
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

function openReplica({ directory, account, companyId, touch }: WorkspaceOptions, outbox: Outbox) {
  const { id, name } = account().user
  const cache = openCache(cacheIn(directory), touch)
  try {
    const replica = createReplica(cache, outbox, {
      companyId,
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
  expireSetAside(cacheIn(options.directory), options.clock())
  try {
    return openReplica(options, outbox)
  } catch (error) {
    if (!isDamage(error)) throw error
    setAside(cacheIn(options.directory), options.clock())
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
export function openWorkspace(given: WorkspaceOptions) {
  const changes = createQuietChanges(given.touch)
  const options = { ...given, touch: changes.touch }
  const { account, companyId, clock, touch, onBug, autoSync } = options
  const deprecations = createDeprecations(() => touch('sync'))
  const access: Access = { ...options.access, onDeprecation: deprecations.hear }
  const { outbox, cache, replica } = openFiles(options)
  const indexers = {
    tickets: createIndexer(cache, ticketSearchIndex(cache), changes, onBug),
    contacts: createIndexer(cache, contactSearchIndex(cache), changes, onBug),
  }
  const uploads = createUploads({ ...options, access, outbox, replica, onDone: syncSoon })
  const stopAlarm = startSnoozeAlarm(cache.db, options)
  let scheduler: Scheduler | undefined
  let soon: NodeJS.Timeout | undefined
  const presence = createPresence(
    (data) => callServer(z.unknown(), 'sync/presence', { method: 'POST', data }),
    touch,
  )

  function onProgress(): void {
    touch('sync')
    for (const indexer of Object.values(indexers)) indexer.continueInBackground()
  }
  async function afterRound(): Promise<void> {
    cache.answers.forgetUnlessFor(grantedIn({ cache, companyId, account: account() }) ?? [])
    dropOldActivity(cache, clock())
    expireSetAside(cache.db.name, clock())
    if (engine.state().connection === 'online') uploads.resume()
    await options.afterRound(companyId)
  }
  const engine = createEngine({
    cache,
    outbox,
    replica,
    uploads,
    clock,
    changes,
    onProgress,
    afterRound,
    onBug,
  })
  engine.enter('paused')
  const sync = async () => scheduler?.sync()

  function syncSoon(): void {
    if (!autoSync) return
    soon ??= setTimeout(() => {
      soon = undefined
      void sync()
    }, SHOW_FIRST)
  }

  /** For what only the server knows or can do. "Work offline" holds for this too. */
  async function callServer<Answer>(
    schema: z.ZodType<Answer>,
    path: string,
    config: RequestConfig,
  ) {
    if (!scheduler) throw refusal('needs-connection')
    return requestAs(access, schema, path, config)
  }

  /** Waits for the rows of a change that the server has made, but not behind a first download. */
  async function catchUp(): Promise<void> {
    if (cache.cursors.download()) syncSoon()
    else await sync()
  }

  return {
    get account() {
      return account()
    },
    companyId,
    clock,
    onBug,
    outbox,
    cache,
    replica,
    uploads,
    indexers,
    presence,
    audiences: createAudienceIndex(cache, touch),
    syncState: engine.state,
    deprecation: deprecations.current,

    /** Drops whatever is in flight, and starts afresh unless it is to stay paused. */
    reconnect({ paused }: { paused: boolean }): void {
      scheduler?.stop()
      uploads.interrupt()
      presence.hear(null)
      scheduler = paused ? undefined : startScheduler(engine, access, autoSync, presence.hear)
      if (paused) engine.enter('paused')
    },
    callServer,
    catchUp,
    askServer: <Answer>(schema: z.ZodType<Answer>, path: string, params: object = {}) =>
      callServer(schema, path, { params }),
    async tellServer(method: 'POST' | 'DELETE', path: string, data?: object): Promise<void> {
      await callServer(z.unknown(), path, { method, data })
      await catchUp()
    },
    sync,
    syncSoon,

    close(): void {
      clearTimeout(soon)
      scheduler?.stop()
      uploads.interrupt()
      stopAlarm()
      changes.flush()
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
