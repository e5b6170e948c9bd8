import type { Account } from '#shared/accounts/bridge'
import { permissionsOf } from '#shared/companies/decide'
import type { Permission } from '#shared/companies/permissions'
import { PLATFORM, platformUserPermissions } from '#shared/companies/platform'
import type { Cache } from '../cache/cache'

interface Place {
  readonly cache: Cache
  readonly account: Account
  readonly companyId: string
}

/** Null until the settings stream has arrived. The server checks again in any case. */
export function grantedIn({ cache, account, companyId }: Place): readonly Permission[] | null {
  const { id, isOperator } = account.user
  if (companyId === PLATFORM.id && !isOperator) return platformUserPermissions
  const company = cache.rows.get('company', companyId)
  const member = cache.rows.get('member', id)
  if (!company || !(member ?? isOperator)) return null
  return permissionsOf({ isOperator, company, member, roles: cache.rows.select('role') })
}
