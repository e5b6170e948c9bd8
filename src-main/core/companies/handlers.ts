import type { companyQueries } from '#shared/companies/bridge'
import { permissionsOf, type Permission } from '#shared/companies/permissions'
import type { QueryHandlers } from '../handlers'
import type { Workspace } from '../workspace'

/** Undefined until the settings stream has arrived. The server checks again in any case. */
export function grantedIn({ cache, account }: Workspace): readonly Permission[] | undefined {
  const member = cache.rows.get('member', account.user.id)
  const company = cache.rows.get('company', account.company.id)
  return member && company && permissionsOf(member, company)
}

export const companyQueryHandlers: QueryHandlers<typeof companyQueries> = {
  'company.directory': {
    reads: ['company', 'member', 'tag', 'segment'],
    run({ session }) {
      const workspace = session.workspace()
      const { rows } = workspace.cache
      return {
        company: rows.get('company', workspace.account.company.id) ?? null,
        members: rows.select('member').sort((a, b) => a.name.localeCompare(b.name)),
        tags: rows.select('tag').sort((a, b) => a.position - b.position),
        segments: rows.select('segment').sort((a, b) => a.identifier.localeCompare(b.identifier)),
        permissions: grantedIn(workspace) ?? [],
      }
    },
  },
}
