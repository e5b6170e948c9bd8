import { isDeepStrictEqual } from 'node:util'
import type { Account } from '#shared/accounts/bridge'
import type { Standing } from '#shared/accounts/standing'
import { PLATFORM } from '#shared/companies/platform'
import { isPending } from '../outbox/entry'
import type { Workspace } from '../workspace'
import { firstCompany, isMemberOf, nextCompany } from './next-company'
import type { Workspaces } from './workspaces'

const isGone = ({ syncState }: Workspace) => syncState().problem?.code === 'no-membership'

/** Whether a round has shown something that the account does not say yet. */
export function contradicts(account: Account, workspace: Workspace): boolean {
  const { connection, problem } = workspace.syncState()
  const known = account.companies.find(({ id }) => id === workspace.companyId)?.block ?? null
  if (connection === 'blocked') return problem?.code !== known
  return connection === 'online' ? known !== null : isGone(workspace)
}

/** The account as it is with this standing, or undefined if that is no change. */
export function withStanding(account: Account, standing: Standing, workspaces: Workspaces) {
  const active = workspaces.all().find(({ companyId }) => companyId === account.company.id)
  const isVisitOver = active && isGone(active) && !isMemberOf(standing, active.companyId)
  const company = isVisitOver ? firstCompany(standing) : nextCompany(account, standing)
  const next = { ...account, ...standing, company }
  return isDeepStrictEqual(next, account) ? undefined : next
}

/** Erases the companies that the user has left, and wakes those whose block has changed. */
export function applyStanding(before: Account, after: Account, workspaces: Workspaces): void {
  for (const { id, block } of before.companies) {
    const now = after.companies.find((company) => company.id === id)
    if (!now) workspaces.erase(id)
    else if (now.block !== block) workspaces.get(id).syncSoon()
  }
}

/**
 * Keeps each of the user's companies in sync, so that a switch works offline and queued work leaves
 * from all of them. A company that an operator only visited is erased once nothing is queued in it.
 */
export function tendOtherCompanies(account: Account, workspaces: Workspaces): void {
  for (const workspace of workspaces.all()) {
    const { companyId, outbox } = workspace
    const isWanted = [account.company.id, PLATFORM.id].includes(companyId)
    if (isWanted || isMemberOf(account, companyId)) continue
    if (isGone(workspace) || !outbox.entries().some(isPending)) workspaces.erase(companyId)
  }
  // The company in use has the network to itself until its first download is done.
  const { cache, syncState } = workspaces.get(account.company.id)
  if (cache.cursors.download() && syncState().connection !== 'blocked') return
  for (const { id } of account.companies) workspaces.get(id)
}
