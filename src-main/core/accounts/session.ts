import { rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Account, ServerChoice } from '#shared/accounts/bridge'
import { refusal } from '#shared/problems/problem'
import type { Host } from '../host'
import type { Profile } from '../profile'
import {
  openWorkspace,
  removeCache,
  removeCustomerData,
  type Workspace,
  type WorkspaceOptions,
} from '../workspace'

export interface SessionParts extends Omit<WorkspaceOptions, 'account' | 'access'> {
  readonly profile: Profile
  readonly host: Host
}

/** Who is signed in, and their open workspace. */
export function createSession({ profile, host, ...options }: SessionParts) {
  let workspace: Workspace | undefined
  let token: Promise<string | null> | undefined

  const account = () => profile.signIn.get()?.account ?? null
  const isPaused = () => profile.preferences.get()?.workOffline ?? false
  const serverFolder = ({ serverId }: Account) => join(options.directory, 'accounts', serverId)
  const folderOf = (who: Account) => join(serverFolder(who), who.user.id, who.company.id)

  async function urlOf(server: ServerChoice): Promise<string> {
    return server.kind === 'remote' ? server.url : host.embedded.urlOf(server.kind)
  }

  async function currentToken(): Promise<string | null> {
    const sealed = profile.signIn.get()?.sealedToken
    return sealed === undefined ? null : (token ??= host.keychain.unseal(sealed))
  }

  function requireWorkspace(): Workspace {
    if (workspace) return workspace
    const who = account()
    if (!who) throw refusal('signed-out')
    const access = { companyId: who.company.id, url: () => urlOf(who.server), token: currentToken }
    workspace = openWorkspace({ ...options, directory: folderOf(who), account: who, access })
    workspace.reconnect({ paused: isPaused() })
    return workspace
  }

  function close(): void {
    workspace?.close()
    workspace = undefined
    options.touch('account')
  }

  function remember(signIn: ReturnType<Profile['signIn']['get']>): void {
    profile.signIn.set(signIn)
    profile.flush()
    token = undefined
    close()
  }

  return {
    account,
    urlOf,
    close,
    token: currentToken,
    /** Opened on first use, so that a file that will not open is an error on screen. */
    workspace: requireWorkspace,
    reconnect: () => workspace?.reconnect({ paused: isPaused() }),

    async begin(who: Account, newToken: string): Promise<void> {
      const sealedToken = await host.keychain.seal(newToken)
      // Another window may have signed in while the server was answering.
      if (account()) throw refusal('already-signed-in')
      remember({ account: who, sealedToken })
    },

    async renew(who: Account, newToken: string): Promise<void> {
      const sealedToken = await host.keychain.seal(newToken)
      const current = account()
      // The user may have signed out while the server was answering.
      if (!current || folderOf(current) !== folderOf(who)) throw refusal('signed-out')
      remember({ account: who, sealedToken })
    },

    rebuildCache(): void {
      const who = account()
      close()
      if (who) removeCache(folderOf(who))
    },

    /** Customers' data leaves the disk. Unsent work stays for the next sign-in, except a demo's. */
    end(who: Account): void {
      close()
      removeCustomerData(folderOf(who), options.clock)
      if (who.server.kind === 'demo') rmSync(serverFolder(who), { recursive: true, force: true })
      remember(null)
    },
  }
}

export type Session = ReturnType<typeof createSession>
