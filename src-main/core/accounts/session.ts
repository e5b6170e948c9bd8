import type { Account, ServerChoice } from '#shared/accounts/bridge'
import { standingSchema, type CompanyName } from '#shared/accounts/standing'
import { PLATFORM } from '#shared/companies/platform'
import { refusal, Refusal } from '#shared/problems/problem'
import type { Host } from '../host'
import { createSavedLanguage } from '../language/saved-language'
import type { Profile } from '../profile'
import type { Workspace, WorkspaceOptions } from '../workspace'
import { applyStanding, contradicts, tendOtherCompanies, withStanding } from './follow-standing'
import { createWorkspaces } from './workspaces'

export interface SessionParts extends Omit<
  WorkspaceOptions,
  'account' | 'companyId' | 'access' | 'afterRound'
> {
  readonly profile: Profile
  readonly host: Host
  readonly onRound: (workspace: Workspace) => void
}

/** Who is signed in, and in which company. */
export function createSession({ profile, host, onRound, ...options }: SessionParts) {
  let signIn = profile.signIn.get()
  let token: Promise<string | null> | undefined
  let latestRefresh = Promise.resolve()

  const language = createSavedLanguage(profile)
  const isPaused = () => profile.preferences.get()?.workOffline ?? false
  const workspaces = createWorkspaces({
    ...options,
    account: requireAccount,
    isPaused,
    afterRound,
    accessTo(companyId) {
      const { server } = requireAccount()
      return { companyId, url: () => urlOf(server), token: currentToken }
    },
  })

  function requireAccount(): Account {
    if (!signIn) throw refusal('signed-out')
    return signIn.account
  }

  async function urlOf(server: ServerChoice): Promise<string> {
    return server.kind === 'remote' ? server.url : host.embedded.urlOf(server.kind)
  }

  async function currentToken(): Promise<string | null> {
    return signIn && (token ??= host.keychain.unseal(signIn.sealedToken))
  }

  function remember(next: typeof signIn): void {
    profile.signIn.set(next)
    profile.flush()
    if (next?.sealedToken !== signIn?.sealedToken) token = undefined
    signIn = next
    options.touch('account')
  }

  function update(account: Account): void {
    if (signIn) remember({ ...signIn, account })
  }

  async function askForStanding(): Promise<void> {
    const platform = workspaces.get(PLATFORM.id)
    await language.send(platform)
    const standing = await platform.askServer(standingSchema, 'sessions/current')
    // The user may have signed out while the server was answering.
    if (!platform.cache.db.open) return
    const before = requireAccount()
    const after = withStanding(before, standing, workspaces)
    language.onStanding(standing)
    if (!after) return
    // The caches go first: after a crash in between, the server would only say it again.
    applyStanding(before, after, workspaces)
    update(after)
  }

  /** One at a time, so that an older answer never replaces a newer. Offline, the last one stands. */
  function refreshStanding(): Promise<void> {
    latestRefresh = latestRefresh.then(askForStanding).catch((error: unknown) => {
      if (!(error instanceof Refusal)) options.onBug(error)
    })
    return latestRefresh
  }

  /** Whatever changes a user's standing also wakes the platform's sync, which polls besides. */
  async function afterRound(companyId: string): Promise<void> {
    const workspace = workspaces.get(companyId)
    onRound(workspace)
    const isPlatformNews =
      companyId === PLATFORM.id && workspace.syncState().connection === 'online'
    const isDue = isPlatformNews || language.isUnsent()
    if (isDue || contradicts(requireAccount(), workspace)) await refreshStanding()
    if (!options.autoSync || !workspace.cache.db.open) return
    workspaces.get(PLATFORM.id)
    tendOtherCompanies(requireAccount(), workspaces)
  }

  function close(): void {
    workspaces.closeAll()
    options.touch('account')
  }

  return {
    account: () => signIn?.account ?? null,
    urlOf,
    refreshStanding,
    token: currentToken,
    /** That of the company in use. */
    workspace: () => workspaces.get(requireAccount().company.id),
    /** The user's own part of the platform company; for an operator, all of it. */
    platform: () => workspaces.get(PLATFORM.id),

    close(): void {
      close()
      signIn = null
    },

    reconnect(): void {
      for (const workspace of workspaces.all()) workspace.reconnect({ paused: isPaused() })
    },

    async begin(account: Account, newToken: string): Promise<void> {
      const sealedToken = await host.keychain.seal(newToken)
      // Another window may have signed in while the server was answering.
      if (signIn) throw refusal('already-signed-in')
      language.onSignIn(account)
      remember({ account, sealedToken })
    },

    async renew({ serverId, user }: Account, newToken: string): Promise<void> {
      const sealedToken = await host.keychain.seal(newToken)
      const account = requireAccount()
      // The user may have signed out, and another in, while the server was answering.
      if (account.serverId !== serverId || account.user.id !== user.id) throw refusal('signed-out')
      close()
      remember({ account, sealedToken })
    },

    /** Someone else takes the place of whoever is signed in, with no moment in between. */
    async replace(account: Account, newToken: string): Promise<void> {
      const sealedToken = await host.keychain.seal(newToken)
      workspaces.eraseAll()
      language.onSignIn(account)
      remember({ account, sealedToken })
    },

    switchTo: (company: CompanyName) => update({ ...requireAccount(), company }),

    rebuildCache(): void {
      if (signIn) workspaces.rebuildCache(signIn.account.company.id)
      options.touch('account')
    },

    replaceDamagedCaches(): void {
      workspaces.replaceDamagedCaches()
      options.touch('account')
    },

    end(): void {
      workspaces.eraseAll()
      language.onSignOut(requireAccount())
      remember(null)
    },
  }
}

export type Session = ReturnType<typeof createSession>
