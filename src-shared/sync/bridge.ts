import { z } from 'zod'
import { takes } from '../bridge/call'
import type { Problem } from '../problems/problem'

/** `paused` is the "Work offline" switch. `failing` is a server that answers, but with an error. */
export type Connection =
  'connecting' | 'online' | 'offline' | 'paused' | 'expired' | 'blocked' | 'failing'

export interface SyncStatus {
  readonly connection: Connection
  readonly problem: Problem | null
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
