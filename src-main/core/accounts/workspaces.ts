import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Account } from '#shared/accounts/bridge'
import { PLATFORM } from '#shared/companies/platform'
import type { Topic } from '#shared/bridge/contract'
import { isSound, setAside } from '../cache/set-aside'
import type { Access } from '../sync/server-link'
import {
  openWorkspace,
  removeCache,
  removeCustomerData,
  type Workspace,
  type WorkspaceOptions,
} from '../workspace'

export interface WorkspacesParts extends Omit<WorkspaceOptions, 'companyId' | 'access'> {
  readonly accessTo: (companyId: string) => Access
  readonly isPaused: () => boolean
}

/** The signed-in user's open workspaces, one for each company. */
export function createWorkspaces({ accessTo, isPaused, ...options }: WorkspacesParts) {
  const { account, clock } = options
  const open = new Map<string, Workspace>()
  const serverFolder = ({ serverId }: Account) => join(options.directory, 'accounts', serverId)
  const userFolder = (who: Account) => join(serverFolder(who), who.user.id)
  const folderOf = (companyId: string) => join(userFolder(account()), companyId)

  /** Opened on first use, so that a file that will not open is an error on screen. */
  function get(companyId: string): Workspace {
    const known = open.get(companyId)
    if (known) return known
    const directory = folderOf(companyId)
    function touch(...topics: Topic[]): void {
      // The bell shows the platform's notifications in every company.
      if ([account().company.id, PLATFORM.id].includes(companyId)) options.touch(...topics)
    }
    const access = accessTo(companyId)
    const workspace = openWorkspace({ ...options, directory, companyId, access, touch })
    open.set(companyId, workspace)
    workspace.reconnect({ paused: isPaused() })
    return workspace
  }

  function close(companyId: string): void {
    open.get(companyId)?.close()
    open.delete(companyId)
  }

  /** Customers' data leaves the disk. Unsent work stays, for the day that the user is back. */
  function erase(companyId: string): void {
    close(companyId)
    if (existsSync(folderOf(companyId))) removeCustomerData(folderOf(companyId), clock)
  }

  return {
    get,
    erase,
    all: () => [...open.values()],
    closeAll: () => [...open.keys()].forEach(close),

    rebuildCache(companyId: string): void {
      close(companyId)
      removeCache(folderOf(companyId))
    },

    /** An error does not say which file it came from, so each cache is checked. */
    replaceDamagedCaches(): void {
      for (const { companyId, cache } of [...open.values()]) {
        if (isSound(cache.db)) continue
        close(companyId)
        setAside(cache.db.name, clock())
      }
    },

    /** Nothing of a demo is worth keeping. */
    eraseAll(): void {
      const who = account()
      if (existsSync(userFolder(who))) {
        const entries = readdirSync(userFolder(who), { withFileTypes: true })
        for (const entry of entries) if (entry.isDirectory()) erase(entry.name)
      }
      if (who.server.kind === 'demo') rmSync(serverFolder(who), { recursive: true, force: true })
    },
  }
}

export type Workspaces = ReturnType<typeof createWorkspaces>
