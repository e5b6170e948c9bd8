import { z } from 'zod'
import type { Deprecation } from '../api/deprecation'
import { takes } from '../bridge/call'
import type { Problem } from '../problems/problem'

/**
 * `paused` is the "Work offline" switch. `failing` is a server that answers, but with an error.
 * `incompatible` lasts until one side is upgraded, and the problem says which.
 */
export type Connection =
  | 'connecting'
  | 'online'
  | 'offline'
  | 'paused'
  | 'expired'
  | 'blocked'
  | 'failing'
  | 'incompatible'

export interface SyncStatus {
  readonly connection: Connection
  readonly problem: Problem | null
  /** The server is retiring something that this console calls. */
  readonly deprecation: Deprecation | null
  /** Changes on their way to the server. */
  readonly pending: number
  /** Changes that are held, rejected or parked, and so wait for the user. */
  readonly stuck: number
  readonly drafts: number
  /** Set until every stream has been read once. */
  readonly download: { readonly done: number; readonly total: number } | null
  readonly lastSyncedAt: number | null
}

export const syncQueries = {
  'sync.status': takes(z.null()).gives<SyncStatus>(),
}

export const syncCommands = {
  'sync.now': takes(z.null()).gives(),
  'sync.rebuildCache': takes(z.null()).gives(),
}
