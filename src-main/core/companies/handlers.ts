import type { companyQueries } from '#shared/companies/bridge'
import type { QueryHandlers } from '../handlers'
import { grantedIn } from './granted'

export const companyQueryHandlers: QueryHandlers<typeof companyQueries> = {
  'company.directory': {
    reads: ['company', 'logo', 'member', 'formerMember', 'role', 'tag', 'segment'],
    run({ session }) {
      const workspace = session.workspace()
      const { cache, companyId } = workspace
      const { rows } = cache
      return {
        company: rows.get('company', companyId) ?? null,
        logo: rows.get('logo', companyId)?.dataUrl ?? null,
        members: rows.select('member').sort((a, b) => a.name.localeCompare(b.name)),
        formerMembers: rows.select('formerMember'),
        roles: rows.select('role').sort((a, b) => a.position - b.position),
        tags: rows.select('tag').sort((a, b) => a.position - b.position),
        segments: rows.select('segment').sort((a, b) => a.identifier.localeCompare(b.identifier)),
        permissions: grantedIn(workspace),
      }
    },
  },
}
